<script setup lang="ts">
import { computed } from 'vue'
import type { ModelOutline } from '@/api/warehouse'
import LoadState from '@/kit/LoadState.vue'
import RecordTable, { type RecordColumn } from '@/kit/RecordTable.vue'
import TitledCard from '@/kit/TitledCard.vue'
import { may } from '@/shell/session'
import { useOutline, useWarehouse } from '../useWarehouse'
import DatabaseCard from './DatabaseCard.vue'
import LoadedFiles from './LoadedFiles.vue'
import UploadedFiles from './UploadedFiles.vue'

type Source = ModelOutline['sources'][number]

const nameOf = ({ file, database, table }: Source['inputs'][number]) => file ?? `${table ?? 'a query'} in ${database}`
const COLUMNS: RecordColumn<Source>[] = [
  { label: 'Source', value: ({ name }) => name },
  { label: 'Reads', value: ({ inputs }) => inputs.map(nameOf).join(', '), look: 'prose' },
  { label: 'Each run', value: ({ incremental }) => (incremental ? 'adds the new rows' : 'replaces all rows') },
]

const { summary } = useWarehouse()
const outline = useOutline()
const inputs = computed(() => outline.value?.sources.flatMap((source) => source.inputs) ?? [])
const databases = computed(() => new Set(inputs.value.flatMap(({ database }) => database ?? [])))
</script>

<template>
  <LoadState v-slot="{ value }" :of="outline">
    <TitledCard title="Sources">
      <RecordTable label="Sources" :columns="COLUMNS" :rows="value.sources" />
    </TitledCard>
    <UploadedFiles v-if="inputs.some(({ file }) => file)" :sources="value.sources" />
    <DatabaseCard v-for="database in may('editor') ? databases : []" :key="database" :database="database" />
    <LoadedFiles v-if="summary?.release" :release="summary.release" />
  </LoadState>
</template>
