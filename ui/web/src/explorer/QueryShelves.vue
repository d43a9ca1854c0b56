<script setup lang="ts">
import { X } from 'lucide-vue-next'
import { computed } from 'vue'
import { describeTop } from '@/tiles/notes'
import { useExplorer, type Target } from './context'
import FilterChip from './FilterChip.vue'
import ShelfChip from './ShelfChip.vue'

const TARGETS: { target: Target; label: string; hint: string }[] = [
  { target: 'measures', label: 'Measures', hint: 'What to add up' },
  { target: 'filters', label: 'Filters', hint: 'Which facts to keep' },
  { target: 'rows', label: 'Rows', hint: 'Fields down the side, or along the axis' },
  { target: 'columns', label: 'Columns', hint: 'Fields across the top, or as series' },
]

const { release, query, dragged, isMeasure, change, put } = useExplorer()

function accepts(target: Target): boolean {
  const [name, ...others] = dragged.value ?? []
  if (name === undefined) return false
  return target === 'filters' ? !others.length : (target === 'measures') === isMeasure(name)
}

function drop(target: Target, before?: string) {
  if (dragged.value && accepts(target)) put(target, dragged.value, before)
  dragged.value = undefined
}

const ranking = computed(() => query.value.top && describeTop(query.value.top, release.value))
</script>

<template>
  <div class="card shelves">
    <div
      v-for="{ target, label, hint } in TARGETS"
      :key="target"
      class="shelf"
      :class="{ accepting: accepts(target) }"
      role="group"
      :aria-label="label"
      @dragover="accepts(target) && $event.preventDefault()"
      @drop.prevent="drop(target)"
    >
      <span class="label">{{ label }}</span>
      <div class="row">
        <template v-if="target === 'filters'">
          <FilterChip
            v-for="(filter, index) in query.filters"
            :key="`${index} ${filter.field}`"
            v-bind="{ filter, index }"
          />
          <span v-if="ranking" class="chip">
            <span class="text">{{ ranking }}</span>
            <button class="bare" :aria-label="`Remove ${ranking}`" @click="change({ top: undefined })"><X /></button>
          </span>
        </template>
        <template v-else>
          <ShelfChip
            v-for="name in query[target]"
            :key="name"
            :name="name"
            :shelf="target"
            @drop.stop.prevent="drop(target, name)"
          />
        </template>
        <span class="muted hint">{{ hint }}</span>
      </div>
    </div>
  </div>
</template>

<style scoped>
.shelves {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(max(22rem, 40%), 100%), 1fr));
  gap: 0.2rem 0.75rem;
  padding: 0.5rem;
}
.shelf {
  display: grid;
  grid-template-columns: 4.5rem minmax(0, 1fr);
  align-items: start;
  padding: 0.25rem 0.5rem;
  border: 1px dashed transparent;
  border-radius: var(--radius-small);
  font-size: 0.8125rem;
}
.accepting {
  border-color: var(--accent);
  background: var(--accent-soft);
}
.label {
  font-weight: 600;
  line-height: 1.875rem;
}
.row {
  gap: 0.35rem;
  min-height: 1.875rem;
}
.hint:not(:only-child) {
  display: none;
}
.shelf :deep(.chip) {
  display: inline-flex;
  max-width: 100%;
  min-height: 1.875rem;
  border-radius: var(--radius-small);
  background: var(--accent-soft);
  font-weight: 500;
}
.shelf :deep(.chip > *) {
  display: inline-flex;
  align-items: center;
  gap: 0.3rem;
  min-height: 0;
  padding: 0.15rem 0.35rem;
  border: 0;
  border-radius: inherit;
  background: none;
}
.shelf :deep(.chip > :first-child) {
  min-width: 0;
  padding-left: 0.6rem;
  text-align: left;
  white-space: normal;
}
.shelf :deep(.chip > button:hover) {
  color: var(--accent);
}
.shelf :deep(.chip .lucide) {
  width: 0.875rem;
  height: 0.875rem;
}
</style>
