<script setup lang="ts">
import { Code, Compass, FileDown, Image, Rows3, Table } from 'lucide-vue-next'
import { computed, ref } from 'vue'
import { useRouter } from 'vue-router'
import type { ExportFormat } from '@/api/queries'
import ActionMenu, { type Action } from '@/kit/ActionMenu.vue'
import { download } from '@/kit/download'
import ModalDialog from '@/kit/ModalDialog.vue'
import StateMessage from '@/kit/StateMessage.vue'
import { useModel, useRelease } from '@/model/context'
import AnswerTable from '@/tables/AnswerTable.vue'
import { captionOf } from './caption'
import type { Drawing, DrawingEvents } from './drawing'
import { notesOf } from './notes'
import { toPng, toSvg } from './imageExport'
import SqlText from './SqlText.vue'

/** The menu of a drawing: its data, its SQL, its source rows and its exports. `element` is what a picture shows. */
const props = defineProps<{ drawing: Drawing; element: HTMLElement | null; explorable?: boolean }>()
const emit = defineEmits<Pick<DrawingEvents, 'inspect'>>()
const router = useRouter()
const { summary } = useModel()
const release = useRelease()
const shown = ref<'data' | 'sql' | Error>()

async function save(extension: string, content: () => Blob | Promise<Blob>) {
  try {
    download(await content(), props.drawing.title, extension)
  } catch (error) {
    shown.value = error as Error
  }
}

const saveRows = (format: ExportFormat) =>
  save(format, () => release.value.api.exportQuery(props.drawing.query, format))

function savePicture(extension: string, draw: typeof toPng | typeof toSvg) {
  const notes = notesOf(props.drawing, release.value)
  const caption = [notes, summary.value?.notice ?? [], captionOf(props.drawing.query, release.value)].flat()
  return save(extension, () => draw(props.element ?? document.body, { title: props.drawing.title, caption }))
}

const actions = computed(() => {
  const { query, type, options } = props.drawing
  const [measure] = query.measures ?? []
  const explore = () => router.push({ name: 'explorer', query: { q: JSON.stringify({ type, query, options }) } })
  const all: (Action | false)[] = [
    { label: 'Show the data', icon: Table, run: () => (shown.value = 'data') },
    { label: 'Show the SQL', icon: Code, run: () => (shown.value = 'sql') },
    !!measure && { label: 'Show the source rows', icon: Rows3, run: () => emit('inspect', {}, measure) },
    props.explorable && { label: 'Open in explorer', icon: Compass, run: explore },
    { label: 'Save as PNG', icon: Image, run: () => savePicture('png', toPng) },
    { label: 'Save as SVG', icon: Image, run: () => savePicture('svg', toSvg) },
    { label: 'Save as CSV', icon: FileDown, run: () => saveRows('csv') },
    { label: 'Save as xlsx', icon: FileDown, run: () => saveRows('xlsx') },
  ]
  return all.filter((action) => action !== false)
})
</script>

<template>
  <ActionMenu :label="`Actions for ${drawing.title}`" :actions="actions" />
  <ModalDialog
    v-if="shown"
    :title="drawing.title"
    :description="`From release ${drawing.answer.release}`"
    @close="shown = undefined"
  >
    <AnswerTable
      v-if="shown === 'data'"
      :answer="drawing.answer"
      label="Data"
      sortable
      :measures="drawing.query.measures?.length"
    />
    <SqlText v-else-if="shown === 'sql'" :answer="drawing.answer" />
    <StateMessage v-else error :message="shown.message" />
  </ModalDialog>
</template>
