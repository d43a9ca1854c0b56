<script setup lang="ts">
import { ChevronsDownUp, ChevronsUpDown } from 'lucide-vue-next'
import { computed, reactive, ref, useTemplateRef, watch, watchEffect } from 'vue'
import SpacerRow from '@/kit/SpacerRow.vue'
import { useRowWindow } from '@/kit/useRowWindow'
import type { Drawing, DrawingEvents } from '@/tiles/drawing'
import { cellOf } from '@/tiles/frame'
import MemberButton from './MemberButton.vue'
import { headerRow, toPivot, visibleColumns, visibleRows, type Heading } from './pivot'
import PivotRow from './PivotRow.vue'

const COLUMNS_AT_ONCE = 80

const props = defineProps<{ drawing: Drawing }>()
const emit = defineEmits<DrawingEvents>()
const pivot = computed(() => toPivot(props.drawing))

const isFolded = computed(() => props.drawing.folded)
const expanded = ref(true)
watchEffect(() => (expanded.value = !isFolded.value))
const exceptions = reactive(new Set<string>())
watch(expanded, () => exceptions.clear())
const isOpen = (heading: Heading) => expanded.value !== exceptions.has(heading.key)
const toggle = ({ key }: Heading) => exceptions.delete(key) || exceptions.add(key)

const rows = computed(() => visibleRows(pivot.value.rows, isOpen))
const visible = useRowWindow(useTemplateRef('scroller'), () => rows.value)

const allColumns = computed(() => visibleColumns(pivot.value.columns, pivot.value.hasTotals))
const pageSize = computed(() => Math.ceil(COLUMNS_AT_ONCE / (pivot.value.measures.length || 1)))
const first = ref(0)
watch(
  () => allColumns.value.length,
  () => (first.value = 0),
)
const columns = computed(() => allColumns.value.slice(first.value, first.value + pageSize.value))
const namesMeasures = computed(() => pivot.value.measures.length > 1 || !pivot.value.columnFields.length)

const pick = (row: Heading) => emit('pick', cellOf(pivot.value.rowFields, row.values))

function inspect(row: Heading, column: Heading, measure: string) {
  const { rowFields, columnFields } = pivot.value
  emit('inspect', { ...cellOf(rowFields, row.values), ...cellOf(columnFields, column.values) }, measure)
}
</script>

<template>
  <div class="parts">
    <div ref="scroller" class="table-scroll" tabindex="0" role="group" :aria-label="drawing.title">
      <table class="table pivot">
        <thead>
          <tr v-for="depth in pivot.columnFields.length + Number(namesMeasures)" :key="depth">
            <th v-if="depth === 1" class="side" :rowspan="pivot.columnFields.length + Number(namesMeasures)">
              <button
                v-if="pivot.rowFields.length > 1"
                class="bare toggle"
                :aria-label="expanded ? 'Collapse all' : 'Expand all'"
                @click="expanded = !expanded"
              >
                <component :is="expanded ? ChevronsDownUp : ChevronsUpDown" />
              </button>
              {{ pivot.rowFields.map((field) => field.label).join(' › ') || 'All rows' }}
            </th>
            <template v-for="field in pivot.columnFields.slice(depth - 1, depth)" :key="field.name">
              <component
                :is="cell.label ? 'th' : 'td'"
                v-for="(cell, index) in headerRow(columns, field, depth - 1)"
                :key="index"
                :class="cell.span > 1 || namesMeasures ? 'group' : 'number'"
                :colspan="cell.span * (pivot.measures.length || 1)"
              >
                <template v-if="cell.value === undefined">{{ cell.label }}</template>
                <MemberButton
                  v-else
                  :field="field.name"
                  :value="cell.value"
                  @click="emit('pick', { [field.name]: cell.value })"
                >
                  {{ cell.label }}
                </MemberButton>
              </component>
            </template>
            <template v-for="column in depth > pivot.columnFields.length ? columns : []" :key="column.key">
              <th v-for="measure in pivot.measures" :key="measure.name" class="number">{{ measure.label }}</th>
            </template>
          </tr>
        </thead>
        <tbody>
          <SpacerRow :height="visible.above" />
          <PivotRow
            v-for="row in visible.rows"
            :key="row.key"
            v-bind="{ pivot, row, columns }"
            :open="isOpen(row)"
            @toggle="toggle"
            @pick="pick"
            @inspect="inspect"
          />
          <SpacerRow :height="visible.below" />
        </tbody>
        <tfoot v-if="pivot.hasTotals || !pivot.rowFields.length">
          <PivotRow v-bind="{ pivot, row: pivot.rows, columns }" @inspect="inspect" />
        </tfoot>
      </table>
    </div>
    <div v-if="allColumns.length > pageSize" class="row">
      <button class="button" :disabled="!first" @click="first -= pageSize">Earlier columns</button>
      <button class="button" :disabled="first + pageSize >= allColumns.length" @click="first += pageSize">
        Later columns
      </button>
      <span class="muted">{{ first + 1 }} to {{ first + columns.length }} of {{ allColumns.length }}</span>
    </div>
  </div>
</template>

<style scoped>
.table-scroll {
  container-type: inline-size;
}
.pivot :deep(.side) {
  position: sticky;
  left: 0;
  z-index: 1;
  max-width: min(22rem, 45cqw);
  background: var(--surface);
}
.pivot .group {
  border-left: 1px solid var(--line);
  text-align: center;
}
.pivot :deep(.toggle) {
  width: 1.5rem;
  height: 1.5rem;
  margin-left: -0.35rem;
  color: var(--text-muted);
  line-height: 0;
  text-align: center;
  vertical-align: middle;
}
.pivot .toggle + button {
  max-width: calc(100% - 1.1rem);
}
/* The name shortens itself. The cell's own ellipsis would replace the whole button. */
.pivot tbody :deep(.side) {
  text-overflow: clip;
}
tfoot {
  position: sticky;
  bottom: 0;
  z-index: 2;
  background: var(--surface);
  box-shadow: 0 -1px var(--line-strong);
}
</style>
