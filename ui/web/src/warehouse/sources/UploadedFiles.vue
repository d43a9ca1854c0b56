<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue'
import type { ModelOutline, Upload } from '@/api/warehouse'
import ConfirmDialog from '@/kit/ConfirmDialog.vue'
import DropZone from '@/kit/DropZone.vue'
import LoadState from '@/kit/LoadState.vue'
import NoticeBox from '@/kit/NoticeBox.vue'
import RecordTable, { type RecordColumn } from '@/kit/RecordTable.vue'
import TitledCard from '@/kit/TitledCard.vue'
import { useAction } from '@/kit/useAction'
import { useLoaded } from '@/kit/useLoaded'
import { bytes, instant } from '@/kit/words'
import { may } from '@/shell/session'
import { useWarehouse } from '../useWarehouse'
import ReplaceDialog from './ReplaceDialog.vue'
import SourceOffers from './SourceOffers.vue'

const COLUMNS: RecordColumn<Upload>[] = [
  { label: 'File', value: ({ name }) => name, look: 'prose' },
  { label: 'Read by', value: ({ sources }) => sources.join(', ') || 'No source' },
  { label: 'Size', value: ({ size }) => bytes(size), look: 'number' },
  { label: 'Uploaded', value: ({ uploadedAt }) => instant(uploadedAt) },
  { label: 'Actions', look: 'unheaded' },
]

const props = defineProps<{ sources: ModelOutline['sources'] }>()
const { api } = useWarehouse()
const files = useLoaded(() => props.sources, api.files)
const unread = computed(() =>
  (files.value ?? [])
    .filter(({ sources }) => !sources.length)
    .toSorted((one, other) => Date.parse(other.uploadedAt) - Date.parse(one.uploadedAt))
    .map(({ name }) => name),
)

/** The chosen files whose names are taken. Each is asked about in turn. */
const clashes = shallowRef<{ file: File; held: Upload }[]>([])
const replace = (file: File, held: Upload) => api.upload(file, held).finally(files.reload)

const sending = ref<string>()
const upload = useAction(async (chosen: File[]) => {
  sending.value = chosen[0]?.name
  const uploads = await api.files()
  for (const file of chosen) {
    sending.value = file.name
    const held = uploads.find(({ name }) => name === file.name)
    if (held) clashes.value = [...clashes.value, { file, held }]
    else await api.upload(file).finally(files.reload)
  }
})

const removing = ref<string>()
/** What removing a file does depends on the others and on the last run, so the list is read again first. */
function askToRemove(name: string) {
  files.reload()
  removing.value = name
}
const ifRemoved = computed(() => files.value?.find(({ name }) => name === removing.value)?.ifRemoved ?? '')
const remove = (name: string) => api.removeFile(name).then(files.reload)
</script>

<template>
  <TitledCard title="Uploaded files" description="The next run reads those whose names match a source's pattern.">
    <DropZone
      v-if="may('editor')"
      :title="upload.busy ? `Uploading ${sending}…` : 'Drop files here, or choose them'"
      :disabled="upload.busy"
      :aria-busy="upload.busy"
      @files="upload.run"
    >
      You are asked before a file replaces an upload of the same name.
    </DropZone>
    <NoticeBox v-if="upload.error" tone="danger">{{ sending }} was not uploaded. {{ upload.error.message }}</NoticeBox>
    <LoadState v-slot="{ value }" :of="files">
      <RecordTable v-if="value.length" label="Uploaded files" :columns="COLUMNS" :rows="value">
        <template v-if="may('editor')" #Actions="{ row }">
          <button class="button" :aria-label="`Remove ${row.name}`" @click="askToRemove(row.name)">Remove</button>
        </template>
      </RecordTable>
      <p v-else-if="!may('editor')" class="muted">No file has been uploaded.</p>
    </LoadState>
    <SourceOffers v-if="may('editor')" :names="unread" />
    <ReplaceDialog
      v-for="{ file, held } in clashes.slice(0, 1)"
      :key="held.name"
      :file="file"
      :held="held"
      :sources="sources"
      :act="() => replace(file, held)"
      @close="clashes = clashes.slice(1)"
    />
    <ConfirmDialog
      v-if="removing"
      :title="`Remove ${removing}?`"
      :description="ifRemoved"
      verb="Remove"
      :act="remove.bind(null, removing)"
      @close="removing = undefined"
    />
  </TitledCard>
</template>
