import { computed } from 'vue'
import { useLoaded } from '@/kit/useLoaded'
import { useRelease } from '@/model/context'
import type { Drawing } from './drawing'
import { toFrame } from './frame'
import { withoutCuts } from './totals'

const MOST_POINTS = 2000

/** A figure's measures along the field that its `trend` names: the latest values of it, if there are very many. */
export function useTrend(props: { drawing: Drawing }) {
  const release = useRelease()
  const query = computed(() => props.drawing.query)
  return useLoaded(
    computed(() => ({ query: query.value, field: props.drawing.options?.trend })),
    async ({ query, field }, signal) => {
      if (!field) return undefined
      const along = { ...withoutCuts(query, release.value), rows: [field], order: [`-${field}`], limit: MOST_POINTS }
      const answer = await release.value.api.query(along, signal)
      return toFrame({ query: along, answer: { ...answer, rows: answer.rows.toReversed() } }, release.value.colors)
    },
  )
}
