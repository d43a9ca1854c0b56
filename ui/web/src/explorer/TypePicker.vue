<script setup lang="ts">
import type { TileType } from '@/api/types'
import { useExplorer } from './context'
import { drawAs } from './exploration'
import { unmetNeedInModel, TILE_TYPES } from './tileTypes'

const { exploration, release } = useExplorer()
const types = Object.keys(TILE_TYPES) as TileType[]
const need = (type: TileType) => unmetNeedInModel(type, drawAs(exploration.value, type).query, release.value)
</script>

<template>
  <div class="types" role="group" aria-label="Draw as">
    <button
      v-for="type in types"
      :key="type"
      class="bare"
      :class="{ unfit: need(type) }"
      :aria-pressed="type === exploration.type"
      :title="need(type)"
      @click="exploration = drawAs(exploration, type)"
    >
      <component :is="TILE_TYPES[type].icon" />{{ TILE_TYPES[type].label }}
    </button>
  </div>
</template>

<style scoped>
.types {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(3.6rem, 1fr));
  padding-bottom: 0.5rem;
  border-bottom: 1px solid var(--line);
}
button {
  display: grid;
  place-items: center;
  gap: 0.15rem;
  padding: 0.4rem 0 0.25rem;
  border-radius: var(--radius-small);
  outline-offset: -2px;
  font-size: 0.6875rem;
  font-weight: 500;
}
button:hover {
  background: var(--surface-sunken);
}
.unfit {
  color: var(--text-muted);
}
.unfit .lucide {
  opacity: 0.35;
}
button[aria-pressed='true'] {
  background: var(--accent-soft);
  color: var(--accent);
}
</style>
