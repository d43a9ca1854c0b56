<script setup lang="ts">
import { computed } from 'vue'
import { useRoute, useRouter, type RouteLocationRaw } from 'vue-router'
import type { Page, Tile } from '@/api/types'
import { asText } from '@/filters/choice'
import LoadState from '@/kit/LoadState.vue'
import StateMessage from '@/kit/StateMessage.vue'
import { useLoaded } from '@/kit/useLoaded'
import { useRelease } from '@/model/context'
import type { Picked } from '@/tiles/drawing'
import DashboardTile from './DashboardTile.vue'
import FilterBar from './FilterBar.vue'
import ReplaySlider from './ReplaySlider.vue'
import { readState, toChoices, toggle, where, without, writeState, type Choices, type PageState } from './state'
import { provideLoadingTiles } from './loadingTiles'

const props = defineProps<{ page: Page; linkTo: (page: string, filters: Choices) => RouteLocationRaw }>()
const route = useRoute()
const router = useRouter()
const release = useRelease()
const busy = provideLoadingTiles()

/** A filter that takes one member always has one: the model's default, or else the field's first. */
const defaults = useLoaded(release, async ({ api }, signal): Promise<Choices> => {
  const first = async (field: string) => asText((await api.members(field, '', 1, signal)).rows[0]?.[0] ?? null)
  const single = props.page.controls.filter((control) => control.pick === 'one')
  return Object.fromEntries(
    await Promise.all(single.map(async ({ field, initial }) => [field, [initial ?? (await first(field))]])),
  )
})

const state = computed((): PageState => {
  const { filters, selections, ...rest } = readState(route.query)
  const known = (choices: Choices) => where(choices, (field) => release.value.field(field) !== undefined)
  return { ...rest, filters: { ...defaults.value, ...known(filters) }, selections: known(selections) }
})

const change = (changes: Partial<PageState>, replace = false) =>
  router.push({ query: writeState({ ...state.value, ...changes }), replace })

function pick(tile: Tile, picked: Picked) {
  const target = release.value.presentation.dashboards
    .flatMap((dashboard) => (dashboard.pages.includes(props.page) ? dashboard.pages : []))
    .find((page) => page.name === tile.opens)
  const isRowPick = tile.views.some(({ query }) => query.rows?.some((field) => field in picked))
  if (target && isRowPick) router.push(props.linkTo(target.name, toChoices(picked)))
  else change({ selections: toggle(state.value.selections, picked) })
}

const letGo = (fields: string[]) =>
  change({ filters: without(state.value.filters, fields), selections: without(state.value.selections, fields) })

const missing = computed(() => {
  const { table, files = [] } = props.page.needs ?? {}
  if (release.value.description.tables.find(({ name }) => name === table)?.rows !== 0) return undefined
  const wanted = new Intl.ListFormat('en', { type: 'disjunction' }).format(files.map((file) => `“${file}”`))
  return files.length
    ? `This page needs the file ${wanted}. Add it to the model's data, and run the model again.`
    : `The table ${table} has no rows.`
})
</script>

<template>
  <p v-if="page.description" class="lead">{{ page.description }}</p>
  <StateMessage v-if="missing" class="card" title="No data for this page" :message="missing" />
  <LoadState v-else :of="defaults">
    <div class="toolbar">
      <FilterBar :controls="page.controls" :state="state" @change="change" />
      <ReplaySlider
        v-if="page.replay"
        :field="page.replay"
        :busy="busy"
        :model-value="state.asOf"
        @update:model-value="change({ asOf: $event }, true)"
      />
    </div>
    <div class="tiles">
      <DashboardTile
        v-for="(tile, index) in page.tiles"
        :key="`${index} ${tile.type}`"
        :tile="tile"
        :state="state"
        :view="state.views[index] ?? 0"
        @update:view="change({ views: { ...state.views, [index]: $event } }, true)"
        @pick="pick(tile, $event)"
        @let-go="letGo"
      />
    </div>
  </LoadState>
</template>

<style scoped>
.lead {
  max-width: 60rem;
  font: 1.0625rem/1.5 var(--font-display);
}
.toolbar {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  justify-content: space-between;
  gap: 0.5rem 1.5rem;
}
.toolbar:not(:has(button)) {
  display: none;
}
.tiles {
  display: grid;
  grid-template-columns: repeat(12, minmax(0, 1fr));
  gap: 1rem;
}
@media (width >= 48rem) {
  .toolbar {
    position: sticky;
    top: 0;
    z-index: 10;
    margin: -0.6rem -2px;
    padding: 0.6rem 2px;
    background: var(--page);
  }
}
@media (width < 64rem) {
  .tiles {
    display: flex;
    flex-wrap: wrap;
  }
}
</style>
