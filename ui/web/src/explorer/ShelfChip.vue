<script setup lang="ts">
import {
  ArrowDownWideNarrow,
  ArrowLeft,
  ArrowRightLeft,
  ArrowUpNarrowWide,
  ChevronDown,
  ListFilter,
  ListTree,
  Medal,
  Undo2,
  X,
} from 'lucide-vue-next'
import { computed } from 'vue'
import ActionMenu, { type Action } from '@/kit/ActionMenu.vue'
import { nextLevel } from './catalog'
import { useExplorer } from './context'
import { fieldsOf, remove, type Shelf } from './exploration'
import { orderOf } from './limit'

const TOP = 3

/** A measure or a field on its shelf. Its menu does by keyboard or touch all that dragging does. */
const props = defineProps<{ name: string; shelf: Shelf }>()
const { release, query, dragged, change, put } = useExplorer()

const label = computed(() => release.value.label(props.name))
const sortIcon = computed(() => {
  const order = orderOf(query.value)
  if (order.includes(props.name)) return ArrowUpNarrowWide
  return order.includes(`-${props.name}`) ? ArrowDownWideNarrow : undefined
})

const actions = computed(() => {
  const { name, shelf } = props
  const neighbours = query.value[shelf] ?? []
  const [previous, next] = [-1, 1].map((step) => neighbours[neighbours.indexOf(name) + step])
  const lower = nextLevel(release.value.description, query.value, name)
  const [group] = fieldsOf(query.value).slice(0, -1)
  const other = shelf === 'rows' ? 'columns' : 'rows'
  const all: (Action | false)[] = [
    !!lower && {
      label: `Expand to ${release.value.label(lower)}`,
      icon: ListTree,
      run: () => put(shelf, [lower], next),
    },
    { label: 'Sort descending', icon: ArrowDownWideNarrow, run: () => change({ order: [`-${name}`] }) },
    { label: 'Sort ascending', icon: ArrowUpNarrowWide, run: () => change({ order: [name] }) },
    !!sortIcon.value &&
      !!query.value.order && { label: 'Do not sort', icon: Undo2, run: () => change({ order: undefined }) },
    shelf === 'measures' &&
      !!group && {
        label: `Keep the top ${TOP} per ${release.value.label(group).toLowerCase()}`,
        icon: Medal,
        run: () => change({ top: { n: TOP, by: name, per: [group] } }),
      },
    // The filter's panel would close again if it opened before this menu has given the focus back.
    { label: 'Filter', icon: ListFilter, run: () => setTimeout(() => put('filters', [name]), 50) },
    shelf !== 'measures' && { label: `Move to the ${other}`, icon: ArrowRightLeft, run: () => put(other, [name]) },
    !!previous && { label: 'Move earlier', icon: ArrowLeft, run: () => put(shelf, [name], previous) },
  ]
  return all.filter((action) => action !== false)
})
</script>

<template>
  <span
    class="chip"
    draggable="true"
    @dragstart="((dragged = [name]), $event.dataTransfer?.setData('text/plain', label))"
    @dragend="dragged = undefined"
  >
    <span :title="name">{{ label }}<component :is="sortIcon" v-if="sortIcon" /></span>
    <ActionMenu :label="label" :actions="actions">
      <button class="bare" :aria-label="`Options for ${label}`"><ChevronDown /></button>
    </ActionMenu>
    <button class="bare" :aria-label="`Remove ${label}`" @click="query = remove(query, [name])"><X /></button>
  </span>
</template>

<style scoped>
.chip {
  cursor: grab;
}
</style>
