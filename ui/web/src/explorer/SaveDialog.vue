<script setup lang="ts">
import { computed, onUnmounted, ref, shallowRef } from 'vue'
import { useRouter } from 'vue-router'
import LoadState from '@/kit/LoadState.vue'
import ModalDialog from '@/kit/ModalDialog.vue'
import NoticeBox from '@/kit/NoticeBox.vue'
import SegmentedControl from '@/kit/SegmentedControl.vue'
import { useAction } from '@/kit/useAction'
import { useLoaded } from '@/kit/useLoaded'
import { follow } from '@/warehouse/runs/state'
import { useWarehouse } from '@/warehouse/useWarehouse'
import type { Exploration } from './exploration'
import { dashboardsOf, tileAdder, type Place } from './modelFile'
import PlacePicker from './PlacePicker.vue'

const WIDTHS = [
  { label: 'A third', value: 4 },
  { label: 'Half', value: 6 },
  { label: 'Full width', value: 12 },
]

/** Adds a tile to the model's file, runs the model so that the tile is published, and opens its page. */
const props = defineProps<{ exploration: Exploration; suggested: string }>()
defineEmits<{ close: [] }>()
const router = useRouter()
const { api, refresh } = useWarehouse()

const dashboards = useLoaded(
  () => api,
  async () => dashboardsOf(await api.yaml()),
)
const title = ref(props.suggested)
const width = ref(['pivot', 'table', 'cards'].includes(props.exploration.type) ? 12 : 6)
const dashboard = shallowRef<Place>()
const page = shallowRef<Place>()
const pages = computed(() => dashboards.value?.find(({ name }) => name === dashboard.value?.name)?.pages ?? [])
const runId = ref<number>()
const withTile = tileAdder()

let isClosed = false
onUnmounted(() => (isClosed = true))

const save = useAction(async () => {
  if (!dashboard.value || !page.value) return
  runId.value = undefined
  const tile = { ...props.exploration, title: title.value, width: width.value }
  const place = [dashboard.value, page.value] as const
  await api.edit((yaml) => withTile(yaml, ...place, tile))
  runId.value = (await api.startRun()).id
  const run = await follow(api, runId.value)
  if (run.state !== 'succeeded') {
    throw new Error(`The tile is saved, and will appear after a run succeeds. ${run.error?.message ?? ''}`)
  }
  await refresh()
  if (isClosed) return
  await router.push({ name: 'dashboard', params: { dashboard: dashboard.value.name, page: page.value.name } })
})
</script>

<template>
  <ModalDialog
    title="Save to a dashboard"
    description="The tile is added to the model's file. A run then publishes it, along with any new data."
    narrow
    @close="$emit('close')"
  >
    <LoadState v-slot="{ value }" :of="dashboards">
      <form id="tile" class="stack" @submit.prevent="save.run()">
        <label class="field">Title <input v-model="title" class="input" required /></label>
        <PlacePicker kind="dashboard" :places="value" suggested="Saved queries" @choose="dashboard = $event" />
        <PlacePicker
          :key="pages.length && dashboard?.name"
          kind="page"
          :places="pages"
          suggested="Overview"
          @choose="page = $event"
        />
        <div><SegmentedControl v-model="width" label="Width" :options="WIDTHS" /></div>
      </form>
    </LoadState>
    <NoticeBox v-if="save.error" tone="danger">{{ save.error.message }}</NoticeBox>
    <template #actions>
      <button class="button" @click="$emit('close')">Close</button>
      <RouterLink v-if="runId && save.error" class="button primary" :to="{ name: 'run', params: { run: runId } }">
        See the run
      </RouterLink>
      <button v-else class="button primary" form="tile" :disabled="save.busy || !dashboards.value">
        {{ save.busy ? 'Publishing…' : 'Save' }}
      </button>
    </template>
  </ModalDialog>
</template>
