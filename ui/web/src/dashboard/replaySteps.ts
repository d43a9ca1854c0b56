import { toMillis } from '@/model/format'
import type { Release } from '@/model/release'

const MOST_STEPS = 150
const MOST_READ = 20_000

/** The times to replay a field by, as `asOf` values: those that have facts, thinned out if they are many. */
export async function replaySteps(
  field: string,
  { api, description }: Release,
  signal: AbortSignal,
): Promise<string[]> {
  // A calendar also holds days on which nothing happened, which a measure leaves out.
  const measure = description.measures.find(
    ({ fields, definition }) => definition !== 'calculated' && fields.includes(field),
  )
  const { rows, truncated } = await api.query(
    { rows: [field], measures: measure ? [measure.name] : [], limit: MOST_READ },
    signal,
  )
  if (truncated && description.timeRange) return evenSteps(description.timeRange)
  const times = rows.flatMap(([time]) => (typeof time === 'string' ? [time] : []))
  const stride = Math.ceil(times.length / MOST_STEPS)
  return times
    .filter((_, index) => (times.length - 1 - index) % stride === 0)
    .map((time) => (time.includes('T') ? time : `${time}T23:59:59`))
}

function evenSteps({ from, to }: { from: string; to: string }): string[] {
  const stride = (toMillis(to) - toMillis(from)) / (MOST_STEPS - 1)
  return Array.from({ length: MOST_STEPS }, (_, step) =>
    new Date(toMillis(from) + step * stride).toISOString().slice(0, 19),
  )
}
