<script setup lang="ts">
import { computed } from 'vue'
import type { Run } from '@/api/warehouse'
import NoticeBox from '@/kit/NoticeBox.vue'
import RecordTable, { type RecordColumn } from '@/kit/RecordTable.vue'
import TitledCard from '@/kit/TitledCard.vue'
import { counted, inWords } from '@/kit/words'

type Fact = [string, Run['facts'][string]]
type Dimension = [string, Run['dimensions'][string]]

const unmatched = ([, { unknown }]: Fact) =>
  Object.entries(unknown)
    .flatMap(([role, rows]) => (rows ? `${role}: ${rows.toLocaleString()}` : []))
    .join(', ') || 'None'

const FACTS: RecordColumn<Fact>[] = [
  { label: 'Fact', value: ([name]) => name },
  { label: 'Rows', value: ([, fact]) => fact.rows, look: 'number' },
  { label: 'Added', value: ([, fact]) => fact.rowsAdded, look: 'number' },
  { label: 'Changed', value: ([, fact]) => fact.rowsChanged, look: 'number' },
  { label: 'Removed', value: ([, fact]) => fact.rowsRemoved, look: 'number' },
  { label: 'Moved', value: ([, fact]) => fact.rowsMoved, look: 'number' },
  { label: 'At UNKNOWN', value: unmatched },
]
const DIMENSIONS: RecordColumn<Dimension>[] = [
  { label: 'Dimension', value: ([name]) => name },
  { label: 'Versions', value: ([, dimension]) => dimension.versions, look: 'number' },
  { label: 'Added', value: ([, dimension]) => dimension.versionsAdded, look: 'number' },
  { label: 'Changed', value: ([, dimension]) => dimension.versionsChanged, look: 'number' },
  { label: 'Removed', value: ([, dimension]) => dimension.versionsRemoved, look: 'number' },
  { label: 'Repaired', value: ([, dimension]) => dimension.versionsRepaired, look: 'number' },
  { label: 'Closed', value: ([, dimension]) => dimension.membersClosed, look: 'number' },
]
const FILES: RecordColumn<Run['files'][number]>[] = [
  { label: 'Input', value: ({ name }) => name },
  { label: 'Source', value: ({ source }) => source },
  { label: 'Outcome', value: ({ outcome }) => inWords(outcome) },
  { label: 'Rows', value: ({ rows }) => rows, look: 'number' },
  { label: 'Notes', value: ({ notes }) => notes.join(' · '), look: 'prose' },
]

const props = defineProps<{ run: Run }>()
const facts = computed(() => Object.entries(props.run.facts))
const dimensions = computed(() => Object.entries(props.run.dimensions))
</script>

<template>
  <NoticeBox v-for="{ table, count, examples } in run.conflicts" :key="table" tone="warning">
    {{ [`${counted(count, 'conflict')} in ${table}, where the row read last counts:`, ...examples].join('\n') }}
  </NoticeBox>
  <div v-if="run.published" class="changes">
    <TitledCard
      v-if="facts.length"
      title="Facts"
      description="A changed row has the same key and other values. A moved one points at another member or version."
    >
      <RecordTable label="Facts" :columns="FACTS" :rows="facts" />
    </TitledCard>
    <TitledCard
      v-if="dimensions.length"
      title="Dimensions"
      description="Late or corrected rows repair history. A member is closed when its source no longer has it."
    >
      <RecordTable label="Dimensions" :columns="DIMENSIONS" :rows="dimensions" />
    </TitledCard>
  </div>
  <TitledCard v-if="run.files.length" title="Inputs">
    <RecordTable label="Inputs" :columns="FILES" :rows="run.files" />
  </TitledCard>
</template>

<style scoped>
.changes {
  display: flex;
  flex-wrap: wrap;
  gap: 1rem;
}
.changes > * {
  flex: 1 1 36rem;
}
</style>
