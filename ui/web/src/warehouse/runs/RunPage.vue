<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import type { Run } from '@/api/warehouse'
import LoadState from '@/kit/LoadState.vue'
import NoticeBox from '@/kit/NoticeBox.vue'
import { useAction } from '@/kit/useAction'
import { useLoaded } from '@/kit/useLoaded'
import { instant, wallClock } from '@/kit/words'
import { may } from '@/shell/session'
import SourceOffers from '../sources/SourceOffers.vue'
import { useWarehouse } from '../useWarehouse'
import RejectedRows from './RejectedRows.vue'
import RowAccounts from './RowAccounts.vue'
import RunBadge from './RunBadge.vue'
import RunChanges from './RunChanges.vue'
import RunStages from './RunStages.vue'
import { follow, isUnderWay, lengthOf, outcomeOf, rowsOf } from './state'

const TRIGGERS = { request: '', refresh: "by the model's schedule", forget: 'to forget a file' }

const props = defineProps<{ id: number }>()
const { api, summary, refresh } = useWarehouse()

const run = shallowRef<Run>()
const followed = useLoaded(
  () => props.id,
  (id, signal) => follow(api, id, (seen) => (run.value = seen), signal).then(refresh),
)
const cancel = useAction(() => api.cancel(props.id))

const notes = computed(() => run.value?.notes.filter((note) => !run.value?.warnings.includes(note)))
/** The uploads that this run passed by, and that no source reads now either. */
const unread = useLoaded(
  () => JSON.stringify([props.id, run.value?.unmatchedUploads]),
  async () => {
    const unmatched = run.value?.unmatchedUploads ?? []
    const uploads = unmatched.length ? await api.files() : []
    return unmatched.filter((name) => uploads.some((upload) => upload.name === name && !upload.sources.length))
  },
)

const circumstances = computed(() => {
  if (!run.value) return ''
  const { queuedAt, startedAt, trigger, asOf } = run.value
  const took = lengthOf(run.value)
  const parts = [instant(startedAt ?? queuedAt), TRIGGERS[trigger], took && `took ${took}`]
  return [...parts, asOf && `as of ${wallClock(asOf)} in the model's zone`].filter(Boolean).join(' · ')
})
</script>

<template>
  <LoadState v-if="!run || followed.error" :of="followed" />
  <template v-else>
    <section class="card stack" :aria-label="`Run ${id}`">
      <div class="row">
        <h2>Run {{ id }}</h2>
        <RunBadge :run="run" />
        <span class="muted circumstances">{{ circumstances }}</span>
        <button
          v-if="isUnderWay(run) && may('editor')"
          class="button danger"
          :disabled="cancel.busy"
          @click="cancel.run()"
        >
          Cancel the run
        </button>
      </div>
      <RunStages :run="run" />
      <NoticeBox v-if="cancel.error" tone="danger">{{ cancel.error.message }}</NoticeBox>
      <NoticeBox v-if="run.state === 'succeeded'" :tone="run.warnings.length ? 'plain' : 'good'">
        {{ outcomeOf(run) }}
        <template v-if="run.release === summary?.release" #actions>
          <RouterLink class="button" :to="{ name: 'explorer' }">Explore</RouterLink>
          <RouterLink class="button primary" :to="{ name: 'dashboard' }">Open the dashboard</RouterLink>
        </template>
      </NoticeBox>
      <NoticeBox v-else-if="run.error" :tone="run.state === 'failed' ? 'danger' : 'plain'">
        {{ run.error.message }}
        <template v-if="run.state === 'failed'" #actions>
          <RouterLink class="button" :to="{ name: 'sources' }">See the sources</RouterLink>
          <RouterLink class="button" :to="{ name: 'editor' }">Edit the model</RouterLink>
        </template>
      </NoticeBox>
      <NoticeBox v-for="warning in run.warnings" :key="warning" tone="warning">{{ warning }}</NoticeBox>
      <SourceOffers v-if="may('editor') && !isUnderWay(run)" :names="unread.value ?? []" />
      <p v-for="note in notes" :key="note" class="muted note">{{ note }}</p>
    </section>
    <template v-if="!isUnderWay(run)">
      <RowAccounts v-if="rowsOf(run, 'read')" :run="run" />
      <RejectedRows v-if="rowsOf(run, 'rejected')" :id="id" :count="rowsOf(run, 'rejected')" />
      <RunChanges :run="run" />
    </template>
  </template>
</template>

<style scoped>
.circumstances {
  flex: 1 1 16rem;
  font-size: 0.8125rem;
}
.note {
  overflow-wrap: anywhere;
}
.note + .note {
  margin-top: -0.75rem;
}
</style>
