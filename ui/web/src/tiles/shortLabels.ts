import { timeFormat, toMillis } from '@/model/format'
import type { Frame, Member } from './frame'

const DAY = 86_400_000

/** Names a frame's categories briefly: times by the clock if they lie within a day, and else by their date. */
export function shortLabels({ rowFields, categories }: Frame): (member: Member | undefined) => string {
  if (rowFields[0]?.type !== 'timestamp') return (member) => member?.label ?? ''
  const millis = (member: Member | undefined) => toMillis(member?.values[0] ?? null)
  const times = categories.map(millis).filter(Number.isFinite)
  const isWithinADay = Math.abs((times.at(-1) ?? 0) - (times[0] ?? 0)) < DAY
  const write = timeFormat(isWithinADay ? { timeStyle: 'short' } : { dateStyle: 'medium' })
  return (member) => (Number.isFinite(millis(member)) ? write(millis(member)) : (member?.label ?? ''))
}
