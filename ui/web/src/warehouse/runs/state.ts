import type { Run, WarehouseApi } from '@/api/warehouse'
import { duration } from '@/kit/words'
import { sum } from '@/tiles/ranking'

/** The server answers as soon as the run ends, so this is only the longest wait for news of its progress. */
const POLL_MILLISECONDS = 400

export const isUnderWay = ({ state }: Run): boolean => state === 'queued' || state === 'running'

/** Tells of each state that a run is seen in, and gives the last. */
export async function follow(api: WarehouseApi, id: number, tell?: (run: Run) => void, signal?: AbortSignal) {
  for (let wait = 0; ; wait = POLL_MILLISECONDS) {
    const run = await api.run(id, wait, signal)
    tell?.(run)
    if (!isUnderWay(run)) return run
  }
}

export const rowsOf = ({ sources }: Run, fate: keyof Run['sources'][string]): number =>
  sum(Object.values(sources).map((account) => account[fate]))

export const lengthOf = ({ startedAt, endedAt }: Run): string | undefined =>
  startedAt && endedAt && duration(Date.parse(endedAt) - Date.parse(startedAt))

export function outcomeOf(run: Run): string {
  if (run.state !== 'succeeded') return run.error?.message ?? run.progress?.step ?? ''
  if (run.published) return `Published release ${run.release}.`
  const reason = run.unmatchedUploads.length ? 'The files that the model reads had nothing new' : 'Nothing was new'
  return `${reason}, so release ${run.release} stayed.`
}
