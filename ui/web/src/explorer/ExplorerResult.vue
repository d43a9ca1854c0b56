<script setup lang="ts">
import { Pin } from 'lucide-vue-next'
import { computed, defineAsyncComponent, ref, useTemplateRef } from 'vue'
import type { Cell, Drill } from '@/api/types'
import { toFilters } from '@/filters/choice'
import { toChoices } from '@/dashboard/state'
import LoadState from '@/kit/LoadState.vue'
import { stable } from '@/kit/stable'
import StateMessage from '@/kit/StateMessage.vue'
import { useLoaded } from '@/kit/useLoaded'
import { may } from '@/shell/session'
import { titleOf, type Drawing, type Picked } from '@/tiles/drawing'
import { notesOf } from '@/tiles/notes'
import SourceRows from '@/tiles/SourceRows.vue'
import TileActions from '@/tiles/TileActions.vue'
import TileView from '@/tiles/TileView.vue'
import { loadDrawing } from '@/tiles/totals'
import { counted } from '@/kit/words'
import { useExplorer } from './context'
import { toQuery } from './exploration'
import QuerySettings from './QuerySettings.vue'
import { unmetNeedInModel } from './tileTypes'
import TypePicker from './TypePicker.vue'

/** A pivot with more cells than this starts with only its outermost rows. */
const MOST_CELLS_UNFOLDED = 200
const SaveDialog = defineAsyncComponent(() => import('./SaveDialog.vue'))

const { release, exploration, query, column, change } = useExplorer()
const body = useTemplateRef('body')

const asked = stable(() => ({ ...exploration.value, query: toQuery(exploration.value, release.value) }))
const answered = useLoaded(
  computed(() => ({ request: asked.value, release: release.value })),
  ({ request, release }, signal) => loadDrawing(request, release, signal),
)
const title = computed(() => titleOf(asked.value.query, release.value))
const drawing = computed((): Drawing | undefined => {
  if (!answered.value || answered.error) return undefined
  const { answer } = answered.value
  const folded = answer.totals.length > 0 && answer.rows.length > MOST_CELLS_UNFOLDED
  return { ...answered.value, title: title.value, folded }
})

const need = computed(() => drawing.value && unmetNeedInModel(drawing.value.type, drawing.value.query, release.value))

const notes = computed(() => {
  if (!drawing.value) return []
  const { answer, query } = drawing.value
  const isCrossed = query.columns?.length && drawing.value.type !== 'table'
  return [
    `${counted(answer.rows.length, isCrossed ? 'cell' : 'row')} from release ${answer.release}.`,
    ...notesOf(drawing.value, release.value),
    answer.truncated && !query.limit && 'Add a filter, or save them all as CSV.',
  ]
})

function narrow(picked: Picked) {
  const added = Object.entries(toChoices(picked)).flatMap(([name, choice]) => toFilters(column(name), choice))
  change({ filters: [...(query.value.filters ?? []).filter(({ field }) => !(field in picked)), ...added] })
}

const saving = ref(false)
const drill = ref<Drill>()
const inspect = (cell: Cell, measure: string) => (drill.value = { query: answered.value?.query ?? {}, measure, cell })
</script>

<template>
  <section class="card stack result" aria-label="Result" :aria-busy="answered.loading">
    <TypePicker />
    <div class="heading">
      <h2>{{ title }}</h2>
      <button v-if="may('editor')" class="button" :disabled="!drawing || !!need" @click="saving = true">
        <Pin />Save to a dashboard
      </button>
      <TileActions v-if="drawing" :drawing="drawing" :element="body" @inspect="inspect" />
    </div>
    <QuerySettings />
    <div ref="body" class="body">
      <LoadState :of="answered">
        <StateMessage v-if="need" :message="need" />
        <TileView v-else-if="drawing" :drawing="drawing" @pick="narrow" @inspect="inspect" />
      </LoadState>
    </div>
    <p class="muted small" role="status">{{ notes.filter(Boolean).join(' ') }}</p>
    <SourceRows v-if="drill" :drill="drill" @close="drill = undefined" />
    <SaveDialog v-if="saving" :exploration="asked" :suggested="title" @close="saving = false" />
  </section>
</template>

<style scoped>
.result {
  --drawing-height: clamp(18rem, 100dvh - 27rem, 40rem);
  --table-height: max(24rem, 100dvh - 26rem);
  --map-height: max(28rem, 100dvh - 30rem);
  gap: 0.7rem;
  padding-top: 0.6rem;
}
.heading {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 0.35rem;
}
h2 {
  flex: 1 1 16rem;
}
.body {
  display: flex;
  flex-direction: column;
  transition: opacity 0.15s;
}
[aria-busy='true'] .body {
  opacity: 0.55;
  transition-delay: 0.3s;
}
</style>
