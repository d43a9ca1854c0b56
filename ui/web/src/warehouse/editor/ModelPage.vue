<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue'
import { PreconditionFailed } from '@/api/http'
import type { SavedModel } from '@/api/warehouse'
import LoadState from '@/kit/LoadState.vue'
import NoticeBox from '@/kit/NoticeBox.vue'
import { useAction } from '@/kit/useAction'
import { useLeaveGuard } from '@/kit/useLeaveGuard'
import { useLoaded } from '@/kit/useLoaded'
import { may } from '@/shell/session'
import { useWarehouse } from '../useWarehouse'
import ModelEditor from './ModelEditor.vue'

const { api, refresh, show } = useWarehouse()

const text = ref('')
/** The server's model, as this page last saw it. */
const saved = shallowRef<SavedModel>({ yaml: '', version: '' })
const loaded = useLoaded(
  () => api,
  async () => (text.value = (saved.value = await api.read()).yaml),
)
const isChanged = computed(() => text.value !== saved.value.yaml)
useLeaveGuard(() => isChanged.value)

const impact = ref<string>()
const save = useAction(async (thenRun: boolean) => {
  const yaml = text.value
  const { model, summary } = await api.save(yaml, saved.value.version).catch(async (error: Error) => {
    if (!(error instanceof PreconditionFailed)) throw error
    saved.value = await api.read()
    if (saved.value.yaml === yaml) return api.save(yaml, saved.value.version)
    throw new Error(
      'Not saved: the model was changed elsewhere since you opened it. Save again to replace that, or discard yours.',
    )
  })
  impact.value = summary
  saved.value = { yaml, version: model.version }
  await (thenRun ? show(await api.startRun()) : refresh())
})

function discard() {
  text.value = saved.value.yaml
  save.error = impact.value = undefined
}
</script>

<template>
  <NoticeBox v-if="save.error" tone="danger">{{ save.error.message }}</NoticeBox>
  <NoticeBox v-else-if="impact && !isChanged">Saved. {{ impact }}</NoticeBox>
  <LoadState :of="loaded">
    <ModelEditor v-slot="{ invalid }" v-model="text" @save="save.run(false)">
      <template v-if="may('editor')">
        <button class="button quiet" :disabled="!isChanged" @click="discard">Discard</button>
        <button class="button" :disabled="!isChanged || invalid || save.busy" @click="save.run(false)">Save</button>
        <button class="button primary" :disabled="!isChanged || invalid || save.busy" @click="save.run(true)">
          Save and run
        </button>
      </template>
    </ModelEditor>
  </LoadState>
</template>
