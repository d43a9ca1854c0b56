<script setup lang="ts">
import { computed, ref } from 'vue'
import { UNKNOWN } from '@/model/format'
import { shortLabels } from './shortLabels'
import type { Frame, Series } from './frame'

/** A figure's course, in the room that is left under it. The pointer reads one value. */
const props = defineProps<{ series: Series; frame: Frame }>()

const points = computed(() => {
  const name = shortLabels(props.frame)
  const known = props.frame.categories.flatMap((category, index) => {
    const { values } = category
    const number = props.series.numbers[index] ?? null
    return number === null || values[0] === null || values[0] === UNKNOWN ? [] : [{ label: name(category), number }]
  })
  const numbers = known.map((point) => point.number)
  const [least, most] = [Math.min(...numbers), Math.max(...numbers)]
  return known.map((point, index) => ({
    ...point,
    x: (100 * index) / (known.length - 1),
    y: 92 - (88 * (point.number - least)) / (most - least || 1),
  }))
})
const line = computed(() => points.value.map(({ x, y }) => `${x.toFixed(2)},${y.toFixed(2)}`).join(' '))

const share = ref<number>()
const pointed = computed(() => points.value[Math.round((share.value ?? NaN) * (points.value.length - 1))])
const point = (event: PointerEvent) => (share.value = event.offsetX / (event.currentTarget as Element).clientWidth)
</script>

<template>
  <div v-if="points.length > 1" class="spark" aria-hidden="true">
    <div class="canvas" @pointermove="point" @pointerleave="share = undefined">
      <svg class="picture" viewBox="0 0 100 100" preserveAspectRatio="none">
        <polygon :points="`0,100 ${line} 100,100`" />
        <polyline :points="line" vector-effect="non-scaling-stroke" />
        <line v-if="pointed" :x1="pointed.x" :x2="pointed.x" y2="100" vector-effect="non-scaling-stroke" />
      </svg>
    </div>
    <p v-if="pointed">
      <span>{{ pointed.label }}</span> <b>{{ series.measure.write(pointed.number) }}</b>
    </p>
    <p v-else>
      <span>{{ points[0]?.label }}</span> <span>{{ points.at(-1)?.label }}</span>
    </p>
  </div>
</template>

<style scoped>
.spark {
  display: flex;
  flex: 1;
  flex-direction: column;
}
.canvas {
  min-height: 2.25rem;
}
svg {
  pointer-events: none;
}
polygon {
  fill: var(--accent-soft);
}
polyline {
  fill: none;
  stroke: var(--accent);
  stroke-width: 1.5;
  stroke-linejoin: round;
}
line {
  stroke: var(--text-muted);
}
p {
  display: flex;
  justify-content: space-between;
  gap: 0.5rem;
  overflow: hidden;
  color: var(--text-muted);
  font: 0.6875rem/1.7 var(--font);
  white-space: nowrap;
}
</style>
