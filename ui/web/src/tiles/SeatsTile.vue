<script setup lang="ts">
import { computed } from 'vue'
import StateMessage from '@/kit/StateMessage.vue'
import { fieldFormat } from '@/model/format'
import ChartLegend from './ChartLegend.vue'
import { opacity, type Drawing, type DrawingEvents } from './drawing'
import { categoryColor, cellOf, type Series } from './frame'
import { hemicycle } from './hemicycle'
import { OTHERS, sum } from './ranking'
import { addUpTo, grandTotal, notAdditive, remainder } from './shares'
import { isAdditive } from './totals'
import { useFrame } from './useFrame'

const MOST_SEATS = 2000
const SCALE = 200

const props = defineProps<{ drawing: Drawing }>()
defineEmits<DrawingEvents>()
const { frame, colors, release } = useFrame(props)

const problem = computed(() => {
  const [{ measure, numbers }] = frame.value.series as [Series]
  const additive = isAdditive(measure.name, props.drawing.query.rows ?? [], release.value)
  const fills = addUpTo(grandTotal(props.drawing), numbers, props.drawing, additive)
  return fills ? undefined : notAdditive(measure, 'they fill no chamber')
})
const groups = computed(() => {
  const { categories, series, rowFields } = frame.value
  const [{ numbers }] = series as [Series]
  const write = fieldFormat(rowFields.at(-1) ?? { type: 'text' })
  const named = categories.map((category, index) => ({
    count: Math.round(numbers[index] ?? 0),
    label: write(category.values.at(-1)),
    cell: cellOf(rowFields.slice(-1), category.values.slice(-1)),
    color: categoryColor(frame.value, category, colors.value),
  }))
  return [...named, { ...OTHERS, count: Math.round(remainder(grandTotal(props.drawing), numbers)) }]
    .filter((group) => group.count > 0)
    .map((group) => ({ ...group, value: group.count.toLocaleString() }))
})
const taken = computed(() => sum(groups.value.map((group) => group.count)))
const size = computed(() => Math.max(taken.value, Math.round(frame.value.series[1]?.numbers.find(Boolean) ?? 0)))

const chamber = computed(() => {
  const { seats, radius } = hemicycle(size.value)
  const free = seats.map(({ x, y }) => ({ cx: x * SCALE, cy: -y * SCALE, r: radius * SCALE }))
  // The groups fill the chamber from both ends, so that the seats still to be given out lie between them.
  let seated = 0
  const benches = groups.value.map((group) => {
    const isOnTheLeft = seated + group.count / 2 <= taken.value / 2
    const from = isOnTheLeft ? 0 : size.value - taken.value
    seated += group.count
    return { ...group, seats: free.splice(from, group.count) }
  })
  return { benches, free }
})
const summary = computed(() => groups.value.map((group) => `${group.label} ${group.value}`).join(', '))
</script>

<template>
  <StateMessage v-if="problem" :message="problem" />
  <StateMessage v-else-if="!size" message="No seats have been given out." />
  <StateMessage v-else-if="size > MOST_SEATS" :message="`A seat chart holds ${MOST_SEATS} seats at most.`" />
  <div v-else class="parts">
    <div class="canvas">
      <svg class="picture" viewBox="-204 -216 408 224" role="img" :aria-label="`${drawing.title}: ${summary}`">
        <line class="half" y1="-203" y2="-78" />
        <text class="caption small" y="-207">Half</text>
        <g
          v-for="bench in chamber.benches"
          :key="bench.label"
          class="bench"
          :fill="bench.color"
          :opacity="opacity(drawing, bench.cell)"
          @click="$emit('pick', bench.cell)"
        >
          <title>{{ bench.label }}: {{ bench.value }} of {{ size }}</title>
          <circle v-for="(seat, index) in bench.seats" :key="index" v-bind="seat" />
        </g>
        <circle v-for="(seat, index) in chamber.free" :key="index" class="free" v-bind="seat" />
        <text class="count" y="-28">{{ taken.toLocaleString() }}</text>
        <text class="caption" y="-5">
          {{ taken < size ? `of ${size.toLocaleString()} seats` : size === 1 ? 'seat' : 'seats' }}
        </text>
      </svg>
    </div>
    <ChartLegend class="centred" :entries="groups" :selected="drawing.selected" @pick="$emit('pick', $event)" />
  </div>
</template>

<style scoped>
.canvas {
  min-height: min(15rem, 45vw);
}
.bench {
  stroke: transparent;
  stroke-width: 4;
  cursor: pointer;
}
.half {
  stroke: var(--text-muted);
  stroke-dasharray: 2 2;
  stroke-width: 0.6;
}
.free {
  fill: none;
  stroke: var(--line-strong);
}
text {
  text-anchor: middle;
}
.count {
  fill: var(--text);
  font: 600 36px var(--font-display);
}
.caption {
  fill: var(--text-muted);
  font-size: 12px;
}
.small {
  font-size: 9px;
}
.centred {
  justify-content: center;
}
</style>
