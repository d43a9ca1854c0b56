<script setup lang="ts">
import { useIntervalFn } from '@vueuse/core'
import { Pause, Play } from 'lucide-vue-next'
import { computed } from 'vue'
import { useLoaded } from '@/kit/useLoaded'
import { useRelease } from '@/model/context'
import { timeFormat, toMillis } from '@/model/format'
import { replaySteps } from './replaySteps'

const STEP_MILLISECONDS = 600

/** Steps through the times that a field holds. Its model is the moment shown, or nothing for the latest. */
const props = defineProps<{ field: string; busy: boolean }>()
const asOf = defineModel<string>()
const release = useRelease()

const moments = useLoaded(release, (current, signal) => replaySteps(props.field, current, signal))
const last = computed(() => (moments.value?.length ?? 1) - 1)
const position = computed({
  get: () => {
    const shown = asOf.value && toMillis(asOf.value)
    return shown ? Math.max(0, moments.value?.findLastIndex((moment) => toMillis(moment) <= shown) ?? 0) : last.value
  },
  set: (index) => (asOf.value = index >= last.value ? undefined : moments.value?.[index]),
})

const label = computed(() => {
  const millis = toMillis(asOf.value ?? moments.value?.at(-1) ?? null)
  const timeStyle = release.value.field(props.field)?.type === 'timestamp' ? 'short' : undefined
  return Number.isNaN(millis) ? '' : timeFormat({ dateStyle: 'medium', timeStyle })(millis)
})

const { isActive, pause, resume } = useIntervalFn(
  () => {
    if (position.value >= last.value) pause()
    else if (!props.busy) position.value++
  },
  STEP_MILLISECONDS,
  { immediate: false },
)

function play() {
  if (position.value >= last.value) position.value = 0
  resume()
}
</script>

<template>
  <p v-if="moments.error" class="muted" role="alert">The replay is not available. {{ moments.error.message }}</p>
  <div v-else-if="last > 0 || asOf" class="replay" role="group" aria-label="Replay">
    <button class="button icon" :aria-label="isActive ? 'Pause' : 'Replay'" @click="isActive ? pause() : play()">
      <component :is="isActive ? Pause : Play" />
    </button>
    <input
      type="range"
      aria-label="As of"
      :aria-valuetext="label"
      :max="last"
      :value="position"
      @input="position = ($event.target as HTMLInputElement).valueAsNumber"
    />
    <span class="moment">{{ label }}</span>
    <button class="button" :disabled="!asOf" @click="asOf = undefined">Latest</button>
  </div>
</template>

<style scoped>
.replay {
  display: flex;
  flex: 1 1 26rem;
  align-items: center;
  gap: 0.6rem;
  min-width: 0;
  max-width: 40rem;
}
input {
  flex: 1;
  min-width: 3rem;
  height: 1.5rem;
}
.moment {
  font-size: 0.8125rem;
  font-variant-numeric: tabular-nums;
  font-weight: 500;
  white-space: nowrap;
}
</style>
