import type { Column } from '@/api/types'
import { NEUTRAL } from '@/model/colors'
import { comparator } from '@/model/format'
import type { Series } from './frame'

type Sized = Pick<Series, 'numbers' | 'total'>

export const sum = (numbers: (number | null | undefined)[]) =>
  numbers.reduce<number>((total, number) => total + (number ?? 0), 0)

/** What stands for all that is not shown by name. */
export const OTHERS = { label: 'Others', values: [], cell: {}, color: NEUTRAL }

/** Keeps the largest series, in their order. */
export function largest<T extends Sized>(series: T[], count: number): T[] {
  const dropped = new Set(largestFirst(series).slice(count))
  return series.filter((one) => !dropped.has(one))
}

/** The series that have a number in a category, the highest first. */
export function ranking(series: Series[], category: number): { series: Series; number: number }[] {
  return series
    .flatMap((one) => {
      const number = one.numbers[category] ?? null
      return number === null ? [] : [{ series: one, number }]
    })
    .sort((one, other) => other.number - one.number)
}

export const hasNumber = (series: Series[], category: number): boolean => ranking(series, category).length > 0

/** The series that is ahead in a category. A tie has none. */
export function leader(series: Series[], category: number): Series | undefined {
  const [first, second] = ranking(series, category)
  return first && first.number !== second?.number ? first.series : undefined
}

/** Names go by size, and whatever has an order of its own goes by that. */
export function inSeriesOrder<T extends Sized & Pick<Series, 'values'>>(series: T[], field: Column): T[] {
  if (field.type === 'text' && !field.order && !field.period) return largestFirst(series)
  const compare = comparator(field)
  return series.toSorted((one, other) => compare(one.values[0] ?? null, other.values[0] ?? null))
}

/** A series with no total of its own is additive. Where totals are equal, as shares of a column are, the cells decide. */
function largestFirst<T extends Sized>(series: T[]): T[] {
  return series
    .map((one) => ({ one, total: one.total ?? sum(one.numbers), cells: sum(one.numbers) }))
    .sort((first, second) => second.total - first.total || second.cells - first.cells)
    .map(({ one }) => one)
}
