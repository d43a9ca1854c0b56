import type { Drawing } from './drawing'
import type { Measure } from './frame'
import { sum } from './ranking'

/** The share of a sum that floating point may get wrong. */
const ROUNDING = 1e-9

type Parts = (number | null | undefined)[]

/** What a total holds beyond some of its parts. */
export function remainder(total: number, parts: Parts): number {
  const rest = total - sum(parts)
  return Math.abs(rest) <= ROUNDING * sum(parts.map((part) => Math.abs(part ?? 0))) ? 0 : rest
}

/**
 * Whether numbers may be shown as parts of a total. Where all are at hand, their sum decides, so a distinct count of
 * things that each lie in one part passes. Where some may be cut, only an additive measure does.
 */
export function addUpTo(
  total: number,
  parts: Parts,
  { mayBeCut }: Pick<Drawing, 'mayBeCut'>,
  additive: boolean,
): boolean {
  return (!!mayBeCut && additive) || remainder(total, parts) === 0
}

/** The first measure over all of a drawing's facts. */
export const grandTotal = ({ totals }: Pick<Drawing, 'totals'>): number => Number(totals?.grand?.rows[0]?.[0] ?? 0)

export const notAdditive = ({ label }: Measure, consequence: string): string =>
  `The parts of ${label} need not add up to its total, so ${consequence}.`
