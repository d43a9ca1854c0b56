<script setup lang="ts">
import { X } from 'lucide-vue-next'
import { computed, ref } from 'vue'
import type { Filter } from '@/api/types'
import type { Choice } from '@/filters/choice'
import MemberPicker from '@/filters/MemberPicker.vue'
import RangePicker from '@/filters/RangePicker.vue'
import ValueInput from '@/filters/ValueInput.vue'
import PopoverButton from '@/kit/PopoverButton.vue'
import {
  conditionOf,
  CONDITIONS,
  conditionsFor,
  describeFilter,
  needsValue,
  toChoice,
  toFilter,
} from '@/filters/conditions'
import { useExplorer } from './context'

const props = defineProps<{ filter: Filter; index: number }>()
const { release, query, openFilter, isMeasure, column, change } = useExplorer()

const field = computed(() => column(props.filter.field))
const label = computed(() => release.value.label(props.filter.field))
const offered = computed(
  () => new Set([...conditionsFor(field.value, isMeasure(props.filter.field)), conditionOf(props.filter)]),
)
const open = computed({
  get: () => openFilter.value === props.index,
  set: (isOpen) => (isOpen || open.value) && (openFilter.value = isOpen ? props.index : undefined),
})

const replace = (...filters: Filter[]) =>
  change({ filters: query.value.filters?.toSpliced(props.index, 1, ...filters) })
const choice = computed(() => toChoice(props.filter))
const members = computed(() => (Array.isArray(choice.value) ? choice.value : []))
const isList = (name: string) => name === 'in' || name === 'not_in'
const condition = computed({
  get: () => conditionOf(props.filter),
  set: (next) => replace(toFilter(field.value, next, isList(next) && isList(condition.value) ? members.value : [])),
})
const picksMembers = computed(() => isList(condition.value) && !isMeasure(props.filter.field))
const typed = ref(members.value[0] ?? '')

function choose(next: Choice) {
  replace(toFilter(field.value, condition.value, next))
  if (!picksMembers.value) open.value = false
}
</script>

<template>
  <span class="chip">
    <PopoverButton v-model:open="open" :label="label" :value="describeFilter(field, filter)">
      <div class="panel">
        <select v-model="condition" class="input" aria-label="Condition">
          <option v-for="name in offered" :key="name" :value="name">{{ CONDITIONS[name] }}</option>
        </select>
        <MemberPicker v-if="picksMembers" :field="filter.field" :model-value="members" @update:model-value="choose" />
        <RangePicker
          v-else-if="!Array.isArray(choice)"
          :column="field"
          :model-value="choice"
          @update:model-value="choose"
        />
        <form v-else-if="needsValue(filter)" class="row" @submit.prevent="choose(typed === '' ? [] : [typed])">
          <ValueInput v-model="typed" :column="field" aria-label="Value" />
          <button class="button primary">Apply</button>
        </form>
      </div>
    </PopoverButton>
    <button class="bare" :aria-label="`Remove the filter on ${label}`" @click="replace()"><X /></button>
  </span>
</template>

<style scoped>
.panel {
  display: grid;
  gap: 0.35rem;
  min-width: 16rem;
}
input {
  flex: 1;
  width: 8rem;
}
</style>
