<script setup lang="ts">
import { X } from 'lucide-vue-next'
import { computed, ref, watch } from 'vue'
import type { Filter } from '@/api/types'
import type { Choice } from '@/filters/choice'
import MemberPicker from '@/filters/MemberPicker.vue'
import RangePicker from '@/filters/RangePicker.vue'
import ValueInput from '@/filters/ValueInput.vue'
import PopoverButton from '@/kit/PopoverButton.vue'
import { describeFilter, operandOf, operatorOf, operatorsFor, toChoice, toFilter } from '@/filters/operators'
import { useExplorer } from './context'

const props = defineProps<{ filter: Filter; index: number }>()
const { release, query, openFilter, isMeasure, column, change } = useExplorer()

const field = computed(() => column(props.filter.field))
const label = computed(() => release.value.label(props.filter.field))
const operator = computed(() => operatorOf(props.filter.op, release.value))
const offered = computed(() => new Set([...operatorsFor(props.filter.field, release.value), operator.value]))
const open = computed({
  get: () => openFilter.value === props.index,
  set: (isOpen) => (isOpen || open.value) && (openFilter.value = isOpen ? props.index : undefined),
})

const replace = (...filters: Filter[]) =>
  change({ filters: query.value.filters?.toSpliced(props.index, 1, ...filters) })
const choice = computed(() => toChoice(props.filter, operator.value))
const members = computed(() => (Array.isArray(choice.value) ? choice.value : []))
const op = computed({
  get: () => props.filter.op,
  set: (name) => {
    const next = operatorOf(name, release.value)
    replace(toFilter(field.value, next, next.takes === operator.value.takes ? choice.value : []))
  },
})
const picksMembers = computed(() => operator.value.takes === 'list' && !isMeasure(props.filter.field))
const typed = ref('')
watch(
  () => members.value[0],
  (first) => (typed.value = first ?? typed.value),
  { immediate: true },
)

function choose(next: Choice) {
  replace(toFilter(field.value, operator.value, next))
  if (!picksMembers.value) open.value = false
}
</script>

<template>
  <span class="chip">
    <PopoverButton v-model:open="open" :label="label" :value="describeFilter(filter, release)">
      <div class="panel">
        <select v-model="op" class="input" aria-label="Condition">
          <option v-for="one in offered" :key="one.name" :value="one.name">{{ one.label }}</option>
        </select>
        <MemberPicker v-if="picksMembers" :field="filter.field" :model-value="members" @update:model-value="choose" />
        <RangePicker
          v-else-if="!Array.isArray(choice)"
          :column="field"
          :model-value="choice"
          @update:model-value="choose"
        />
        <form
          v-else-if="operator.takes !== 'nothing'"
          class="row"
          @submit.prevent="choose(typed === '' ? [] : [typed])"
        >
          <ValueInput v-model="typed" :column="operandOf(field, operator)" aria-label="Value" />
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
