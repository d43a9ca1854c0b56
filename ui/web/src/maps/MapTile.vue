<script setup lang="ts">
import { computed, ref } from 'vue'
import { themeColors } from '@/charts/themeColors'
import LoadState from '@/kit/LoadState.vue'
import { plain } from '@/kit/plain'
import { useLoaded } from '@/kit/useLoaded'
import ChartLegend from '@/tiles/ChartLegend.vue'
import type { Drawing, DrawingEvents } from '@/tiles/drawing'
import { useFrame } from '@/tiles/useFrame'
import { BUILT_IN_ATLASES, focus, loadAtlas, matcher, type Atlas } from './atlas'
import MapPicture from './MapPicture.vue'
import { paint, type Region } from './regions'

const MOST_FOUND = 6
const MOST_UNMATCHED = 200

const props = defineProps<{ drawing: Drawing }>()
const emit = defineEmits<DrawingEvents>()
const { frame, release } = useFrame(props)

const atlas = useLoaded(
  () => props.drawing.options?.shapes?.[0] ?? frame.value,
  async (wanted) => {
    const { maps } = release.value.presentation
    if (typeof wanted === 'string') return loadAtlas(wanted, maps)
    const names = [...maps.map((map) => map.name), ...Object.keys(BUILT_IN_ATLASES)]
    const all = await Promise.all(names.map((name) => loadAtlas(name, maps)))
    return all.reduce((best, other) => (matches(other) > matches(best) ? other : best))
  },
)

function matches(candidate: Atlas): number {
  const find = matcher(candidate)
  return frame.value.categories.filter(({ values }) => find(String(values[0]))).length
}

const find = computed(() => matcher(atlas.value ?? { panels: [] }))
const painted = computed(() => paint(frame.value, props.drawing, find.value, themeColors.value))
const unmatched = computed(() => painted.value.regions.filter((region) => !region.shape))
const shown = computed(
  () =>
    atlas.value &&
    focus(
      atlas.value,
      painted.value.regions.flatMap(({ shape }) => shape ?? []),
    ),
)

const legend = computed(() => {
  const drawn = new Set(painted.value.regions.map((region) => region.shape))
  const hasBlanks = shown.value?.panels.some((panel) => panel.shapes.some((shape) => !drawn.has(shape)))
  return [...painted.value.legend, ...(hasBlanks ? [{ label: 'No data', color: themeColors.value.line }] : [])]
})

const search = ref('')
const found = computed(() => {
  const wanted = plain(search.value)
  const isFound = ({ label, shape }: Region) => [label, shape?.name ?? ''].some((name) => plain(name).includes(wanted))
  return wanted ? painted.value.regions.filter(isFound) : undefined
})

function pick(region: Region | undefined) {
  if (!region) return
  search.value = ''
  emit('pick', region.cell)
}
</script>

<template>
  <div class="parts">
    <div class="search">
      <input
        v-model="search"
        class="input"
        type="search"
        placeholder="Find a place"
        aria-label="Find a place"
        @keydown.enter="pick(found?.[0])"
      />
      <div v-if="found" class="row" role="status">
        <button
          v-for="region in found.slice(0, MOST_FOUND)"
          :key="region.label"
          class="bare badge"
          @click="pick(region)"
        >
          {{ region.label }} <span class="muted">{{ region.summary }}</span>
        </button>
        <span v-if="!found.length" class="muted">No place has that name.</span>
      </div>
    </div>
    <LoadState v-if="!shown || atlas.loading || atlas.error" :of="{ ...atlas, value: undefined }" />
    <template v-else>
      <MapPicture :atlas="shown" :regions="painted.regions" :found="found" :drawing="drawing" @pick="pick" />
      <h3 v-if="painted.caption">{{ painted.caption }}</h3>
      <ChartLegend :entries="legend" :selected="drawing.selected" @pick="$emit('pick', $event)" />
      <details v-if="unmatched.length" class="small muted" :open="unmatched.length <= 4">
        <summary>Not on the map: {{ unmatched.length.toLocaleString() }}</summary>
        <div class="row">
          <button
            v-for="region in unmatched.slice(0, MOST_UNMATCHED)"
            :key="region.label"
            class="bare badge"
            @click="pick(region)"
          >
            {{ region.label }} <b>{{ region.summary }}</b>
          </button>
          <span v-if="unmatched.length > MOST_UNMATCHED">The tile's data has the rest.</span>
        </div>
      </details>
    </template>
  </div>
</template>

<style scoped>
.search .input {
  width: min(100%, 15rem);
}
.row {
  margin-top: 0.4rem;
}
.badge {
  min-height: 1.5rem;
  white-space: normal;
}
summary {
  min-height: 1.5rem;
  cursor: pointer;
}
</style>
