import type { Answer, Cell, Query, TileOptions, TileType, Value } from '@/api/types'
import type { Schema } from '@/model/release'
import type { Totals } from './totals'

/** An answer, and how to draw it. */
export interface Drawing {
  type: TileType
  /** The query that gave the answer. */
  query: Query
  answer: Answer
  totals?: Totals
  /** Whether a limit, a ranking or a filter on a measure may have left cells out. */
  mayBeCut?: boolean
  options?: TileOptions
  /** What the picture shows, for those who cannot see it. */
  title: string
  /** Members that stand out. The others of their fields are dimmed. */
  selected?: Record<string, Value[]>
  /** A pivot starts with only its outermost rows. */
  folded?: boolean
}

export interface Span {
  from: Value
  to: Value
}

/** What a click singles out: for each field, a member or a span of values. */
export type Picked = Record<string, Value | Span>

export interface DrawingEvents {
  pick: [picked: Picked]
  /** The reader wants the fact rows behind a number. */
  inspect: [cell: Cell, measure: string]
}

export interface LegendEntry {
  label: string
  color: string
  value?: string
  /** The member that the entry stands for, if it is one. */
  cell?: Cell
}

export interface Tip {
  title: string
  lines: { label: string; value: string; color?: string }[]
}

const DIMMED = 0.25

/** How strongly to draw a mark, given what is selected. */
export function opacity({ selected }: Pick<Drawing, 'selected'>, cell: Cell): number {
  const isLeftOut = ([field, value]: [string, Value]) =>
    selected?.[field]?.every((chosen) => String(chosen) !== String(value))
  return Object.entries(cell).some(isLeftOut) ? DIMMED : 1
}

/** A title made from the labels in a query: "Revenue by city and year". */
export function titleOf({ measures = [], rows = [], columns = [] }: Query, { field, label }: Schema): string {
  const inSentence = (name: string) => {
    const { period, role = '' } = field(name) ?? {}
    if (period) return role === 'date' ? period : `${period} of ${role.replace(/.*\./, '').replaceAll('_', ' ')}`
    return label(name).replace(/^\p{Lu}(?!.*\p{Lu})/u, (initial) => initial.toLowerCase())
  }
  const list = (names: string[]) => new Intl.ListFormat('en-GB').format(names.map(inSentence))
  const title = [list(measures), list([...rows, ...columns])].filter(Boolean).join(' by ')
  return title.charAt(0).toUpperCase() + title.slice(1)
}

/** Why a query cannot be drawn as a type of tile, or nothing if it can. */
export function unmetNeed(type: TileType, { measures = [], rows = [], columns = [] }: Query): string | undefined {
  if (['pivot', 'table'].includes(type)) return undefined
  if (!measures.length && !['cards', 'versions'].includes(type)) return 'This needs a measure.'
  if (!rows.length && !['figure', 'bar', 'pie'].includes(type)) return 'This needs a field in the rows.'
  if (!columns.length && ['heatmap', 'timeline'].includes(type)) return 'This needs a field in the columns.'
  if (measures.length < 2 && type === 'scatter') return 'This needs two measures.'
  return undefined
}
