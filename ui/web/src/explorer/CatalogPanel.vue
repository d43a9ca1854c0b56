<script setup lang="ts">
import { computed, ref } from 'vue'
import { catalogOf, whyIncompatible, searched, type Group } from './catalog'
import CatalogEntry from './CatalogEntry.vue'
import { useExplorer } from './context'

/** A catalog with no more entries than this starts with all of its groups open. */
const FEW_ENTRIES = 30

const { release, query } = useExplorer()
const search = ref('')

const catalog = computed(() => catalogOf(release.value.description))
const sections = computed(() =>
  [
    { title: 'Measures', groups: searched(catalog.value.measures, search.value) },
    { title: 'Fields', groups: searched(catalog.value.fields, search.value) },
  ]
    .filter(({ groups }) => groups.length)
    .map((section) => ({
      ...section,
      isShort: section.groups.flatMap((group) => group.entries).length <= FEW_ENTRIES,
    })),
)
const isOutOfReach = ({ entries }: Group) =>
  entries.every(({ names }) => whyIncompatible(release.value.description, query.value, names))
</script>

<template>
  <div class="catalog">
    <input v-model="search" class="input" type="search" placeholder="Search" aria-label="Search measures and fields" />
    <div class="sections">
      <section v-for="{ title, groups, isShort } in sections" :key="title" :aria-label="title">
        <h2>{{ title }}</h2>
        <details
          v-for="(group, index) in groups"
          :key="group.label"
          :open="!!search || (title === 'Measures' ? !index : isShort)"
        >
          <summary :class="{ idle: isOutOfReach(group) }">{{ group.label }}</summary>
          <ul class="plain-list">
            <CatalogEntry v-for="entry in group.entries" :key="`${entry.kind} ${entry.names}`" :entry="entry" />
          </ul>
        </details>
      </section>
      <p v-if="!sections.length" class="muted">Nothing matches.</p>
    </div>
  </div>
</template>

<style scoped>
.catalog {
  display: flex;
  flex-direction: column;
  gap: 0.75rem;
  min-height: 0;
}
.sections {
  display: grid;
  gap: 1rem;
  margin-inline: -0.4rem;
  padding-inline: 0.4rem;
  overflow: hidden auto;
  scrollbar-width: thin;
}
section {
  min-width: 0;
}
h2 {
  margin-bottom: 0.25rem;
  font-size: 1rem;
}
summary {
  padding: 0.3rem 0;
  outline-offset: -2px;
  font-size: 0.8125rem;
  font-weight: 600;
  overflow-wrap: anywhere;
  cursor: pointer;
}
summary.idle {
  color: var(--text-muted);
  font-weight: 400;
}
summary::marker {
  color: var(--text-muted);
  font-size: 0.7rem;
}
</style>
