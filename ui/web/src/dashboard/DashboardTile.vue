<script setup lang="ts">
import { ArrowLeft } from 'lucide-vue-next'
import { computed, ref, useId, useTemplateRef } from 'vue'
import type { Cell, Drill, Tile } from '@/api/types'
import { describe } from '@/filters/choice'
import LoadState from '@/kit/LoadState.vue'
import SegmentedControl from '@/kit/SegmentedControl.vue'
import { stable } from '@/kit/stable'
import { useLoaded } from '@/kit/useLoaded'
import { useRelease } from '@/model/context'
import { titleOf, type Drawing, type Picked } from '@/tiles/drawing'
import { fillHeadline } from '@/tiles/headline'
import { notesOf } from '@/tiles/notes'
import SourceRows from '@/tiles/SourceRows.vue'
import TileActions from '@/tiles/TileActions.vue'
import TileView from '@/tiles/TileView.vue'
import { loadDrawing } from '@/tiles/totals'
import { reportLoading } from './loadingTiles'
import { tileRequest } from './tileRequest'
import { onlyMember, type PageState } from './state'

const props = defineProps<{ tile: Tile; state: PageState }>()
const view = defineModel<number>('view', { required: true })
defineEmits<{ pick: [picked: Picked]; letGo: [fields: string[]] }>()
const release = useRelease()
const headingId = useId()
const body = useTemplateRef('body')

const current = computed(() => tileRequest(props.tile, view.value, props.state, release.value))
const asked = stable(() => ({ type: props.tile.type, query: current.value.query, options: current.value.options }))
const selected = stable(() => current.value.selected)
const answered = useLoaded(
  computed(() => ({ request: asked.value, release: release.value })),
  ({ request, release }, signal) => loadDrawing(request, release, signal),
)
reportLoading(() => answered.loading)

const title = computed(() => props.tile.title ?? titleOf(asked.value.query, release.value))
const drawing = computed(
  (): Drawing | undefined => answered.value && { ...answered.value, title: title.value, selected: selected.value },
)
const headline = computed(
  () => props.tile.headline && answered.value && fillHeadline(props.tile.headline, answered.value),
)
const isHeaded = computed(() => !!(props.tile.title ?? props.tile.headline) || props.tile.type !== 'figure')

const trail = computed(() =>
  current.value.trail.map((name) => {
    const choice = props.state.selections[name] ?? props.state.filters[name] ?? []
    return describe(release.value.column(name), choice)
  }),
)
const levelsUp = computed(() => [
  ...current.value.trail.slice(-1),
  ...props.tile.drill.slice(current.value.trail.length - 1),
])

const notes = computed(() => {
  const ignored = current.value.ignored.map((field) => release.value.label(field).toLowerCase())
  return [
    ignored.length ? `Not filtered by ${ignored.join(' or ')}, which these figures do not have.` : '',
    ...(answered.value ? notesOf(answered.value, release.value) : []),
  ].filter(Boolean)
})

const drill = ref<Drill>()
function inspect(cell: Cell, measure: string) {
  const highlighted = Object.entries(selected.value).filter(([field]) => onlyMember(props.state.selections[field]))
  const members = Object.fromEntries(highlighted.map(([field, [member = null]]) => [field, member]))
  drill.value = { query: answered.value?.query ?? {}, measure, cell: { ...members, ...cell } }
}
</script>

<template>
  <section
    class="card tile"
    :class="[tile.type, { headless: !isHeaded }]"
    :style="{ '--width': tile.width, '--height': tile.height }"
    :aria-labelledby="headingId"
    :aria-busy="answered.loading"
  >
    <header>
      <div class="heading">
        <h2 :id="headingId" :class="{ 'visually-hidden': !isHeaded, kicker: tile.headline }">{{ title }}</h2>
        <p v-if="headline" class="headline" :class="{ banner: tile.width > 8 }">{{ headline }}</p>
        <p v-if="tile.description" class="muted description">{{ tile.description }}</p>
      </div>
      <button
        v-if="trail.length"
        class="button"
        :aria-label="`Back from ${trail.at(-1)}`"
        @click="$emit('letGo', levelsUp)"
      >
        <ArrowLeft /><span class="popover-value">{{ trail.join(' › ') }}</span>
      </button>
      <SegmentedControl
        v-if="tile.views.length > 1"
        v-model="view"
        label="View"
        :options="tile.views.map(({ label }, value) => ({ label, value }))"
      />
      <div class="actions">
        <TileActions
          v-if="drawing && !answered.error"
          :drawing="drawing"
          :element="body"
          explorable
          @inspect="inspect"
        />
      </div>
    </header>
    <div ref="body" class="body">
      <LoadState :of="answered">
        <TileView v-if="drawing" :drawing="drawing" @pick="$emit('pick', $event)" @inspect="inspect" />
      </LoadState>
    </div>
    <p v-for="note in notes" :key="note" class="muted small">{{ note }}</p>
    <SourceRows v-if="drill" :drill="drill" @close="drill = undefined" />
  </section>
</template>

<style scoped>
.tile {
  --drawing-height: calc(var(--height) * 17rem);
  --table-height: calc(var(--height) * 27rem);
  --map-height: calc(14rem + var(--height) * 14rem);
  position: relative;
  display: flex;
  flex: 1 1 max(19rem, var(--width) / 12 * 100% - 1rem);
  flex-direction: column;
  grid-area: span var(--height) / span var(--width);
  gap: 0.7rem;
}
.figure,
.timeline,
.versions {
  --drawing-height: 4rem;
}
header {
  display: flex;
  flex-wrap: wrap;
  align-items: start;
  gap: 0.8rem 0.5rem;
  padding-right: 1.75rem;
}
header > :not(.heading, .actions) {
  margin-block: -0.3rem -0.1rem;
}
.heading {
  flex: auto;
  min-width: 0;
}
.kicker {
  color: var(--text-muted);
  font: 600 0.75rem/1.5 var(--font);
  letter-spacing: 0.05em;
  text-transform: uppercase;
}
.headline {
  margin-top: 0.15rem;
  font: 600 1.25rem/1.2 var(--font-display);
  overflow-wrap: anywhere;
}
.banner {
  font-size: clamp(1.25rem, 1rem + 1vw, 1.75rem);
}
.headless {
  gap: 0;
  padding-right: 2.75rem;
}
.description {
  margin-top: 0.2rem;
  font-size: 0.8125rem;
}
.actions {
  position: absolute;
  top: 0.6rem;
  right: 0.5rem;
}
.body {
  display: flex;
  flex: 1;
  flex-direction: column;
  transition: opacity 0.15s;
}
[aria-busy='true'] .body {
  opacity: 0.55;
  transition-delay: 0.6s;
}
</style>
