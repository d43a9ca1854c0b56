<script setup lang="ts">
import { computed, defineAsyncComponent, h, type Component } from 'vue'
import type { TileType } from '@/api/types'
import StateMessage from '@/kit/StateMessage.vue'
import { unmetNeed, type Drawing, type DrawingEvents } from './drawing'
import FigureTile from './FigureTile.vue'
import { isTooSparse } from './frame'

/** Draws an answer as any type of tile. It fills a flex column, and asks nothing of a dashboard. */
const props = defineProps<{ drawing: Drawing; empty?: string }>()
const emit = defineEmits<DrawingEvents>()

const problem = computed(() => {
  const { type, query, answer } = props.drawing
  const isGrid = !['figure', 'cards', 'table', 'pivot'].includes(type)
  const tooLarge = 'This has too many rows and columns to draw. Filter it, or show it as a table.'
  return unmetNeed(type, query) ?? (isGrid && isTooSparse(query, answer) ? tooLarge : undefined)
})
const inspect = (...where: DrawingEvents['inspect']) => emit('inspect', ...where)
</script>

<script lang="ts">
const pending = { render: () => h('div', { class: 'canvas', 'aria-busy': 'true' }) }
const onDemand = (loader: () => Promise<Component>) =>
  defineAsyncComponent({ loader, loadingComponent: pending, delay: 0 })
const chart = onDemand(() => import('@/charts/ChartTile.vue'))

const COMPONENTS: Record<TileType, Component> = {
  figure: FigureTile,
  bar: chart,
  line: chart,
  area: chart,
  pie: chart,
  scatter: chart,
  heatmap: chart,
  histogram: chart,
  map: onDemand(() => import('@/maps/MapTile.vue')),
  seats: onDemand(() => import('./SeatsTile.vue')),
  timeline: onDemand(() => import('./TimelineTile.vue')),
  cards: onDemand(() => import('./CardsTile.vue')),
  versions: onDemand(() => import('./VersionsTile.vue')),
  pivot: onDemand(() => import('@/tables/PivotTable.vue')),
  table: onDemand(() => import('@/tables/TableTile.vue')),
}
</script>

<template>
  <div class="drawing">
    <StateMessage v-if="problem" :message="problem" />
    <StateMessage v-else-if="!drawing.answer.rows.length" :message="empty ?? 'No data for this choice.'" />
    <component
      :is="COMPONENTS[drawing.type]"
      v-else
      :drawing="drawing"
      @pick="emit('pick', $event)"
      @inspect="inspect"
    />
  </div>
</template>

<style scoped>
.drawing,
.drawing > :deep(.parts) {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 0.5rem;
  min-width: 0;
}
</style>
