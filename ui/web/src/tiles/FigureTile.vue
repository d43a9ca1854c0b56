<script setup lang="ts">
import { computed } from 'vue'
import { useRelease } from '@/model/context'
import { fieldFormat } from '@/model/format'
import { opacity, type Drawing, type DrawingEvents } from './drawing'
import { cellOf, partsOf } from './frame'
import SparkLine from './SparkLine.vue'
import { useTrend } from './useTrend'

const MOST_MEMBERS = 12

const props = defineProps<{ drawing: Drawing }>()
defineEmits<DrawingEvents>()
const release = useRelease()
const trend = useTrend(props)
const courseOf = (measure: string) => trend.value?.series.filter((one) => one.measure.name === measure)

const blocks = computed(() => {
  const { rowFields, columnFields, measures } = partsOf(props.drawing.query, props.drawing.answer)
  const fields = [...rowFields, ...columnFields]
  const { show = [] } = props.drawing.options ?? {}
  const isShown = (name: string) => !show.length || show.includes(name)
  return props.drawing.answer.rows.slice(0, MOST_MEMBERS).map((row) => ({
    cell: cellOf(fields, row),
    names: fields.flatMap((field, index) => (!index || isShown(field.name) ? fieldFormat(field)(row[index]) : [])),
    color: fields[0] && release.value.colors.declaredFor(fields[0].name, row[0] ?? null),
    figures: measures
      .map((measure, index) => ({ measure, text: measure.write(row[fields.length + index]) }))
      .filter(({ measure }) => isShown(measure.name)),
  }))
})

/** No number is broken over two lines, so the longest one sets how many fit side by side. */
const longest = computed(() => Math.max(...(blocks.value[0]?.figures.map(({ text }) => text.length) ?? [0])))
</script>

<template>
  <div
    :class="blocks[0]?.names.length ? 'members' : 'whole'"
    :style="{ '--longest': longest }"
    :aria-busy="trend.loading"
  >
    <div
      v-for="(block, index) in blocks"
      :key="index"
      class="block"
      :class="{ muted: opacity(drawing, block.cell) < 1 }"
      :style="{ borderColor: block.color }"
    >
      <button v-if="block.names.length" class="bare name" @click="$emit('pick', block.cell)">
        <b>{{ block.names[0] }}</b> <span class="muted small">{{ block.names.slice(1).join(' · ') }}</span>
      </button>
      <dl>
        <div v-for="{ measure, text } in block.figures" :key="measure.name">
          <dt class="muted">{{ measure.label }}</dt>
          <dd>
            <button class="bare" title="Show the source rows" @click="$emit('inspect', block.cell, measure.name)">
              {{ text }}
            </button>
            <template v-if="trend.value">
              <SparkLine
                v-for="series in courseOf(measure.name)"
                :key="series.label"
                :series="series"
                :frame="trend.value"
              />
            </template>
          </dd>
        </div>
      </dl>
    </div>
    <p v-if="drawing.answer.rows.length > blocks.length" class="muted small">
      The first {{ blocks.length }} of {{ drawing.answer.rows.length.toLocaleString() }}.
    </p>
    <p v-if="trend.error" class="muted small">The trend is not available. {{ trend.error.message }}</p>
  </div>
</template>

<style scoped>
dl,
.members {
  --size: clamp(1.5rem, 1.3rem + 0.7vw, 1.9rem);
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(8.5rem, 1fr));
  gap: 1rem 1.25rem;
}
.whole,
.whole .block {
  display: grid;
  flex: 1;
}
.whole dl {
  grid-auto-rows: auto 1fr;
  grid-template-columns: repeat(auto-fit, minmax(clamp(7.5rem, var(--longest) * 0.55 * var(--size), 100%), 1fr));
  gap: 0 clamp(1rem, 2.5vw, 2rem);
  margin-bottom: -0.75rem;
}
.whole dl > div {
  display: grid;
  grid-row: span 2;
  grid-template: subgrid / minmax(0, 1fr);
}
.whole dd {
  display: flex;
  flex-direction: column;
  gap: 0.25rem;
  padding-bottom: 0.75rem;
}
dt {
  font-size: 0.8125rem;
}
dd {
  font: 600 var(--size) / 1.2 var(--font-display);
  overflow-wrap: anywhere;
}
.bare:hover {
  color: var(--accent);
}
.members .block {
  padding-top: 0.4rem;
  border-top: 4px solid var(--line-strong);
}
.members .muted.block {
  border-color: var(--line) !important;
}
.name {
  font-size: 1rem;
  overflow-wrap: anywhere;
}
.members dl {
  display: block;
}
.members dl > div {
  display: flex;
  justify-content: space-between;
  align-items: baseline;
  gap: 0.5rem;
  min-height: 1.5rem;
}
.members dl > div:first-child {
  flex-flow: row-reverse wrap-reverse;
  justify-content: flex-end;
  gap: 0 0.4rem;
}
.members dl > div:not(:first-child) dd {
  font: 500 0.8125rem/1.5rem var(--font);
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}
</style>
