<script setup lang="ts">
import { useMediaQuery } from '@vueuse/core'
import { Plus, RotateCcw } from 'lucide-vue-next'
import { computed, ref, watch } from 'vue'
import ModalDialog from '@/kit/ModalDialog.vue'
import StateMessage from '@/kit/StateMessage.vue'
import { usePageTitle } from '@/shell/usePageTitle'
import { titleOf } from '@/tiles/drawing'
import { starterQueries } from './catalog'
import CatalogPanel from './CatalogPanel.vue'
import { provideExplorer } from './context'
import { namesOf } from './exploration'
import ExplorerResult from './ExplorerResult.vue'
import QueryShelves from './QueryShelves.vue'

const MOST_STARTERS = 4

const { release, query, openFilter } = provideExplorer()
usePageTitle(() => ['Explorer', release.value.description.label])

const isWide = useMediaQuery('(width >= 56rem)')
const choosing = ref(false)
watch(openFilter, () => (choosing.value = false))
const suggestions = computed(() => starterQueries(release.value.description).slice(0, MOST_STARTERS))
</script>

<template>
  <div class="page explorer" :class="{ wide: isWide }">
    <div class="row heading">
      <h1>Explore {{ release.description.label }}</h1>
      <button v-if="!isWide" class="button primary" @click="choosing = true"><Plus />Measures and fields</button>
      <RouterLink v-if="$route.query.q" class="button quiet" :to="{ query: {} }"><RotateCcw />Start over</RouterLink>
    </div>
    <CatalogPanel v-if="isWide" class="card side" />
    <ModalDialog v-else-if="choosing" title="Measures and fields" narrow @close="choosing = false">
      <CatalogPanel />
      <template #actions><button class="button primary" @click="choosing = false">Done</button></template>
    </ModalDialog>
    <div class="stack">
      <QueryShelves />
      <ExplorerResult v-if="namesOf(query).length" />
      <StateMessage
        v-else
        class="card blank"
        title="Ask a question"
        message="Choose a measure, then the fields to split it by. Or start from one of these."
      >
        <button v-for="(one, index) in suggestions" :key="index" class="button suggestion" @click="query = one">
          {{ titleOf(one, release) }}
        </button>
      </StateMessage>
    </div>
  </div>
</template>

<style scoped>
.explorer {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-items: start;
  gap: 1rem;
  padding-block: 1rem;
}
.wide {
  grid-template-columns: 18rem minmax(0, 1fr);
}
.heading {
  grid-column: 1 / -1;
  min-height: 2.125rem;
}
h1 {
  margin-right: auto;
  font-size: 1.5rem;
}
.side {
  position: sticky;
  top: 1rem;
  max-height: calc(100dvh - 8.5rem);
  padding: 0.75rem;
}
.blank {
  min-height: 22rem;
}
.blank :deep(.row) {
  justify-content: center;
}
.suggestion {
  white-space: normal;
}
</style>
