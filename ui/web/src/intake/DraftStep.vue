<script setup lang="ts">
import { ArrowLeft, Play } from 'lucide-vue-next'
import { ref } from 'vue'
import { useRouter } from 'vue-router'
import type { Draft } from '@/api/drafts'
import { listModels } from '@/api/queries'
import type { ModelSummary } from '@/api/types'
import { checkModel, warehouseApi } from '@/api/warehouse'
import NoticeBox from '@/kit/NoticeBox.vue'
import { useAction } from '@/kit/useAction'
import { useLeaveGuard } from '@/kit/useLeaveGuard'
import ModelEditor from '@/warehouse/editor/ModelEditor.vue'
import { isTaken } from './naming'

const props = defineProps<{ draft: Draft; files: File[] }>()
const emit = defineEmits<{ back: [] }>()
const router = useRouter()

const text = ref(props.draft.yaml)
let untouched = props.draft.yaml
let isUploading = false
const mayLeave = useLeaveGuard(() => text.value !== untouched || isUploading)

/** The model that this page has made, which a second try after a failed upload may replace. */
let made: ModelSummary | undefined
const create = useAction(async () => {
  const yaml = text.value
  const [{ outline, mistake }, models] = await Promise.all([checkModel(yaml), listModels()])
  if (!outline) throw new Error(mistake?.message)
  if (outline.name !== made?.name && isTaken(outline.name, models)) {
    throw new Error(`There is a model named “${outline.name}” already. Give this one another name.`)
  }
  const api = warehouseApi(outline.name)
  made = (await api.save(yaml, outline.name === made?.name ? made.version : undefined)).model
  untouched = yaml
  isUploading = true
  try {
    const held = await api.files()
    for (const file of props.files)
      await api.upload(
        file,
        held.find(({ name }) => name === file.name),
      )
  } finally {
    isUploading = false
  }
  await router.push({ name: 'run', params: { model: made.name, run: (await api.startRun()).id } })
})
</script>

<template>
  <NoticeBox v-if="draft.doubts.length" tone="warning">
    <strong>The data left these open, so check them:</strong>
    <ul>
      <li v-for="doubt in draft.doubts" :key="doubt">{{ doubt }}</li>
    </ul>
  </NoticeBox>
  <NoticeBox v-if="create.error" tone="danger">{{ create.error.message }}</NoticeBox>
  <ModelEditor v-slot="{ invalid }" v-model="text">
    <button class="button" @click="mayLeave() && emit('back')"><ArrowLeft />Profile</button>
    <button class="button primary" :disabled="invalid || create.busy" @click="create.run()">
      <Play />{{ create.busy ? 'Creating…' : 'Create and run' }}
    </button>
  </ModelEditor>
</template>

<style scoped>
ul {
  margin: 0;
  padding-left: 1.1rem;
}
</style>
