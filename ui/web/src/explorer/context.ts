import { computed, inject, provide, ref, type InjectionKey } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import type { Query } from '@/api/types'
import { useRelease } from '@/model/context'
import { newFilter } from '@/filters/operators'
import { place, readExploration, withQuery, writeExploration, type Exploration, type Shelf } from './exploration'

export type Target = Shelf | 'filters'

const KEY: InjectionKey<ReturnType<typeof provideExplorer>> = Symbol('explorer')

/** The exploration in the address, and the ways in which the explorer's parts change it. */
export function provideExplorer() {
  const route = useRoute()
  const router = useRouter()
  const release = useRelease()

  const exploration = computed<Exploration>({
    get: () => readExploration(route.query.q),
    set: (next) => router.push({ query: { q: writeExploration(next) } }),
  })
  const query = computed<Query>({
    get: () => exploration.value.query,
    set: (next) => (exploration.value = withQuery(exploration.value, next)),
  })
  /** The names that the reader is dragging. */
  const dragged = ref<string[]>()
  /** The place of the filter whose panel is open. */
  const openFilter = ref<number>()

  const isMeasure = (name: string) => release.value.measure(name) !== undefined
  const column = (name: string) => release.value.column(name)
  const change = (changes: Query) => (query.value = { ...query.value, ...changes })

  function addFilter(name: string) {
    const filters = [...(query.value.filters ?? []), newFilter(name, release.value)]
    const isShown = !isMeasure(name) || query.value.measures?.includes(name)
    query.value = { ...(isShown ? query.value : place(query.value, 'measures', [name])), filters }
    openFilter.value = filters.length - 1
  }

  function put(target: Target, names: string[], before?: string) {
    if (target === 'filters') addFilter(names[0] ?? '')
    else query.value = place(query.value, target, names, before)
  }

  const explorer = { release, exploration, query, dragged, openFilter, isMeasure, column, change, put }
  provide(KEY, explorer)
  return explorer
}

export function useExplorer(): ReturnType<typeof provideExplorer> {
  const explorer = inject(KEY)
  if (!explorer) throw new Error('This component belongs in the explorer.')
  return explorer
}
