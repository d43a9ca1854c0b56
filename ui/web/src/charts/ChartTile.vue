<script setup lang="ts">
import { useElementSize } from '@vueuse/core'
import { computed, useTemplateRef } from 'vue'
import type { TileType } from '@/api/types'
import ChartLegend from '@/tiles/ChartLegend.vue'
import type { Drawing, DrawingEvents } from '@/tiles/drawing'
import { isAdditive } from '@/tiles/totals'
import { useFrame } from '@/tiles/useFrame'
import { barChart } from './bar'
import type { Chart, ChartInput } from './chart'
import EChart from './EChart.vue'
import { heatmapChart } from './heatmap'
import { histogramChart } from './histogram'
import { themeColors } from './themeColors'
import { lineChart } from './line'
import { pieChart } from './pie'
import { scatterChart } from './scatter'

const CHARTS: Partial<Record<TileType, (input: ChartInput) => Chart>> = {
  line: lineChart,
  area: lineChart,
  pie: pieChart,
  scatter: scatterChart,
  heatmap: heatmapChart,
  histogram: histogramChart,
}

const props = defineProps<{ drawing: Drawing }>()
defineEmits<DrawingEvents>()
const { frame, colors, release } = useFrame(props)
const { width } = useElementSize(useTemplateRef('whole'), { width: 600, height: 0 })

const additive = computed(() => {
  const { measures = [], rows = [], columns = [] } = props.drawing.query
  const parts = columns.length ? columns : rows
  return (parts.length ? measures.slice(0, 1) : measures).every((measure) => isAdditive(measure, parts, release.value))
})

const chart = computed(() =>
  (CHARTS[props.drawing.type] ?? barChart)({
    frame: frame.value,
    drawing: props.drawing,
    colors: colors.value,
    theme: themeColors.value,
    width: width.value || 600,
    additive: additive.value,
  }),
)

const note = computed(() => {
  const { query, answer } = props.drawing
  const isLimited =
    query.limit &&
    answer.truncated &&
    !query.columns?.length &&
    !chart.value.showsWhole &&
    chart.value.marks >= answer.rows.length
  return [isLimited && `The first ${answer.rows.length}.`, ...(chart.value.notes ?? [])].filter(Boolean).join(' ')
})
</script>

<template>
  <div ref="whole" class="parts">
    <EChart :chart="chart" :label="drawing.title" @pick="$emit('pick', $event)" />
    <div v-if="chart.legend?.length || note" class="row key">
      <ChartLegend :entries="chart.legend ?? []" :selected="drawing.selected" @pick="$emit('pick', $event)" />
      <p v-if="note" class="muted small">{{ note }}</p>
    </div>
  </div>
</template>

<style scoped>
.key {
  justify-content: space-between;
  gap: 0 1rem;
}
</style>
