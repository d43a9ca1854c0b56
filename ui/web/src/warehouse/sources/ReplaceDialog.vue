<script setup lang="ts">
import { computed } from 'vue'
import type { ModelOutline, Upload } from '@/api/warehouse'
import ConfirmDialog from '@/kit/ConfirmDialog.vue'
import { bytes, instant } from '@/kit/words'

/** Asks before a file takes the place of an upload. */
const props = defineProps<{ file: File; held: Upload; sources: ModelOutline['sources']; act: () => Promise<unknown> }>()

const description = computed(
  () =>
    `A file of this name was uploaded on ${instant(props.held.uploadedAt)}. It has ${bytes(props.held.size)}, and the new one has ${bytes(props.file.size)}.`,
)
const readers = computed(() => props.sources.filter(({ name }) => props.held.sources.includes(name)))
</script>

<template>
  <ConfirmDialog :title="`Replace ${held.name}?`" :description="description" verb="Replace" :act="act">
    <p v-for="{ name, incremental } in readers" :key="name">
      <template v-if="incremental">
        The source “{{ name }}” is incremental. The next run loads what is new in the file. If loaded rows have changed,
        the source's key or the input's on_change decides what counts, and without either the run fails.
      </template>
      <template v-else>
        After the next run, the source “{{ name }}” has the new file's rows in place of the old one's. Rows that only
        the old file has are dropped.
      </template>
    </p>
    <p>To keep both files, cancel and give the new one another name.</p>
  </ConfirmDialog>
</template>
