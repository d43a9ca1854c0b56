<script setup lang="ts">
import { Calendar, Check, Columns3, Hash, ListFilter, ListTree, Sigma, Type } from 'lucide-vue-next'
import { computed } from 'vue'
import { isNumeric, isTemporal } from '@/model/format'
import { whyIncompatible, type Entry } from './catalog'
import { useExplorer } from './context'
import { namesOf, remove } from './exploration'

/** A click adds the entry to the measures or the rows, or takes it out again. It can also be dragged. */
const props = defineProps<{ entry: Entry }>()
const { release, query, dragged, column, put } = useExplorer()

const isUsed = computed(() => props.entry.names.every((name) => namesOf(query.value).includes(name)))
const obstacle = computed(() =>
  isUsed.value ? undefined : whyIncompatible(release.value.description, query.value, props.entry.names),
)
const icon = computed(() => {
  const { kind, names } = props.entry
  if (isUsed.value) return Check
  if (kind !== 'field') return kind === 'measure' ? Sigma : ListTree
  const field = column(names[0] ?? '')
  return isTemporal(field) ? Calendar : isNumeric(field) ? Hash : Type
})

function toggle() {
  const { kind, names } = props.entry
  if (isUsed.value) query.value = remove(query.value, names)
  else if (!obstacle.value) put(kind === 'measure' ? 'measures' : 'rows', names)
}
</script>

<template>
  <li
    :class="{ used: isUsed }"
    :draggable="!obstacle"
    @dragstart="((dragged = entry.names), $event.dataTransfer?.setData('text/plain', entry.label))"
    @dragend="dragged = undefined"
  >
    <button
      class="bare name"
      :aria-pressed="isUsed"
      :aria-disabled="!!obstacle"
      :title="obstacle ?? entry.description ?? entry.names[0]"
      @click="toggle"
    >
      <component :is="icon" />{{ entry.label }}
      <span v-if="entry.kind === 'hierarchy'" class="visually-hidden">hierarchy</span>
    </button>
    <span v-if="!obstacle" class="more">
      <button
        v-if="entry.kind !== 'measure'"
        class="bare"
        title="Add to the columns"
        :aria-label="`Add ${entry.label}${entry.kind === 'hierarchy' ? ' hierarchy' : ''} to the columns`"
        @click="put('columns', entry.names)"
      >
        <Columns3 />
      </button>
      <button
        v-if="entry.kind !== 'hierarchy'"
        class="bare"
        title="Filter"
        :aria-label="`Filter by ${entry.label}`"
        @click="put('filters', entry.names)"
      >
        <ListFilter />
      </button>
    </span>
  </li>
</template>

<style scoped>
li,
.name,
.more {
  display: flex;
  align-items: center;
}
li {
  border-radius: var(--radius-small);
  font-size: 0.8125rem;
}
li:hover {
  background: var(--surface-sunken);
}
button {
  border-radius: var(--radius-small);
  outline-offset: -2px;
}
.name {
  flex: 1;
  gap: 0.5rem;
  padding: 0.3rem 0.4rem;
  line-height: 1.3;
  overflow-wrap: anywhere;
}
.name[aria-disabled='true'] {
  opacity: 0.45;
  cursor: not-allowed;
}
.lucide {
  width: 0.875rem;
  height: 0.875rem;
  color: var(--text-muted);
}
.used .name,
.used .name .lucide,
.more button:hover .lucide {
  color: var(--accent);
  font-weight: 600;
}
.more button {
  padding: 0.4rem;
  line-height: 0;
}
@media (hover: hover) {
  li:not(:hover, :has(:focus-visible)) .more {
    opacity: 0;
  }
}
</style>
