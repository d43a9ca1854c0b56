<script setup lang="ts">
import { ArrowRightLeft } from 'lucide-vue-next'
import { computed, ref } from 'vue'
import PopoverButton from '@/kit/PopoverButton.vue'
import SegmentedControl from '@/kit/SegmentedControl.vue'
import { wallClock } from '@/kit/words'
import { useExplorer } from './context'
import { fieldsOf, swapAxes } from './exploration'
import { takesLimit } from './limit'

const LIMITS = [5, 10, 25, 100, 1000]
const HISTORIES = [
  { label: 'As it was', value: false },
  { label: 'As it is', value: true },
]

const { release, exploration, query, change } = useExplorer()

const limits = computed(() => [...new Set([...LIMITS, query.value.limit ?? 10])].sort((one, other) => one - other))
const limit = computed({
  get: () => (takesLimit(query.value) && query.value.limit) || 0,
  set: (rows) => change({ limit: rows || undefined }),
})
const isCurrent = computed({
  get: () => query.value.history === 'current',
  set: (current) => change({ history: current ? 'current' : undefined }),
})
const totals = computed({ get: () => !!query.value.totals, set: (totals) => change({ totals }) })
const stacked = computed({
  get: () => !!exploration.value.options?.stacked,
  set: (stacked) => (exploration.value = { ...exploration.value, options: { ...exploration.value.options, stacked } }),
})

const choosesMoment = ref(false)
const moment = ref(query.value.asOf ?? release.value.description.timeRange?.to.slice(0, 19))
function goTo(asOf: string | undefined) {
  change({ asOf })
  choosesMoment.value = false
}
</script>

<template>
  <div class="row settings">
    <button class="button" :disabled="!fieldsOf(query).length" @click="query = swapAxes(query)">
      <ArrowRightLeft />Swap axes
    </button>
    <SegmentedControl
      v-model="isCurrent"
      label="History"
      title="Describe each fact by its members as they were at its time, or as they are now"
      :options="HISTORIES"
    />
    <PopoverButton
      v-if="release.description.timeRange || query.asOf"
      v-model:open="choosesMoment"
      label="As of"
      :value="query.asOf ? wallClock(query.asOf) : 'Latest'"
      :active="!!query.asOf"
    >
      <form class="row moment" @submit.prevent="goTo(moment || undefined)">
        <input v-model="moment" class="input" type="datetime-local" step="1" aria-label="Leave out facts after" />
        <button type="button" class="button" @click="goTo(undefined)">Latest</button>
        <button class="button primary">Apply</button>
      </form>
    </PopoverButton>
    <select
      v-model="limit"
      class="input"
      aria-label="Limit"
      :disabled="!takesLimit(query)"
      :title="takesLimit(query) ? undefined : 'Remove the ranking from the filters to set a limit.'"
    >
      <option :value="0">All rows</option>
      <option v-for="rows in limits" :key="rows" :value="rows">First {{ rows.toLocaleString() }}</option>
    </select>
    <label v-if="exploration.type === 'pivot'" class="row"><input v-model="totals" type="checkbox" />Totals</label>
    <label v-if="exploration.type === 'bar'" class="row"><input v-model="stacked" type="checkbox" />Stacked</label>
  </div>
</template>

<style scoped>
.settings {
  font-size: 0.8125rem;
}
label.row {
  gap: 0.25rem;
  min-height: 2.125rem;
}
.moment {
  padding: 0.4rem;
}
</style>
