<script setup lang="ts">
import { useElementSize } from '@vueuse/core'
import { BarChart, HeatmapChart, LineChart, PieChart, ScatterChart } from 'echarts/charts'
import { GridComponent, TooltipComponent, VisualMapContinuousComponent } from 'echarts/components'
import { init, use, type EChartsType } from 'echarts/core'
import { LabelLayout } from 'echarts/features'
import { SVGRenderer } from 'echarts/renderers'
import { h, onBeforeUnmount, ref, render, useTemplateRef, watch } from 'vue'
import type { Picked } from '@/tiles/drawing'
import TipCard from '@/tiles/TipCard.vue'
import type { Chart, Mark } from './chart'
import { FONT } from './themeColors'

/** Shows a chart in a flex column. The arrow keys step through its marks, and Enter picks one. */
const props = defineProps<{ chart: Chart; label: string }>()
const emit = defineEmits<{ pick: [picked: Picked] }>()

use([BarChart, HeatmapChart, LineChart, PieChart, ScatterChart])
use([GridComponent, TooltipComponent, VisualMapContinuousComponent, LabelLayout, SVGRenderer])

const picture = useTemplateRef('picture')
const { width, height } = useElementSize(picture)
const spoken = ref('')
let instance: EChartsType | undefined
let focused = -1

// Vue builds the tip, since ECharts would put the data's text into the page as HTML.
const tipHolder = document.createElement('div')
function tip(marks: Mark | Mark[]): HTMLElement {
  const [mark] = [marks].flat()
  render(mark ? h(TipCard, { tip: props.chart.tip(mark) }) : null, tipHolder)
  return tipHolder
}

watch([() => props.chart, width, height], ([{ option }]) => {
  if (!picture.value || !width.value || !height.value) return
  instance ??= init(picture.value, null, { renderer: 'svg' }).on('click', (mark) => pick(mark as Mark)) as EChartsType
  instance.resize()
  const bare = {
    padding: 0,
    borderWidth: 0,
    backgroundColor: 'transparent',
    extraCssText: 'box-shadow: none; z-index: 5',
  }
  const tooltip = { ...option.tooltip, ...bare, confine: true, transitionDuration: 0, formatter: tip }
  instance.setOption({ animation: false, useUTC: true, textStyle: { fontFamily: FONT }, ...option, tooltip }, true)
})
onBeforeUnmount(() => instance?.dispose())

function pick(mark: Mark) {
  const picked = props.chart.pick?.(mark)
  if (picked) emit('pick', picked)
}

function step(by: number) {
  if (!props.chart.marks) return
  focused = Math.max(0, Math.min(props.chart.marks - 1, focused + by))
  const mark = { seriesIndex: 0, dataIndex: focused }
  instance?.dispatchAction({ type: 'showTip', ...mark })
  const { title, lines } = props.chart.tip(mark)
  spoken.value = [title, ...lines.map((line) => `${line.label} ${line.value}`)].join(', ')
}
</script>

<template>
  <div
    class="canvas"
    :style="chart.height ? { minHeight: `${chart.height}px` } : undefined"
    tabindex="0"
    role="application"
    :aria-label="`${label}. Use the arrow keys to read the values.`"
    @keydown.right.down.prevent="step(1)"
    @keydown.left.up.prevent="step(-1)"
    @keydown.enter="pick({ seriesIndex: 0, dataIndex: focused })"
    @blur="instance?.dispatchAction({ type: 'hideTip' })"
  >
    <div ref="picture" class="picture" aria-hidden="true" />
    <span class="visually-hidden" aria-live="polite">{{ spoken }}</span>
  </div>
</template>
