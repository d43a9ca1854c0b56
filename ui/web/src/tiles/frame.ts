import type { Answer, Cell, Column, Query, Value } from '@/api/types'
import { groupBy } from '@/kit/groupBy'
import { seriesColor, type MemberColors } from '@/model/colors'
import { fieldFormat, measureFormat, type Format } from '@/model/format'
import type { Drawing } from './drawing'
import { inSeriesOrder } from './ranking'
import { isOrderedByMeasure } from './totals'

const MOST_CELLS = 2_000_000

/** A combination of some fields' values: a place on an axis, or what a series stands for. */
export interface Member {
  values: Value[]
  cell: Cell
  label: string
  /** The first measure over all of its facts, if that was asked for. */
  total?: number
}

export interface Measure extends Column {
  write: Format
}

export interface Series extends Member {
  measure: Measure
  color: string
  /** One for each category. */
  numbers: (number | null)[]
}

/** An answer as a grid: its row fields make the categories, and its column fields and measures the series. */
export interface Frame {
  rowFields: Column[]
  columnFields: Column[]
  measures: Measure[]
  categories: Member[]
  series: Series[]
}

export type Answered = Pick<Drawing, 'query' | 'answer' | 'totals'>

/** Tells an answer's columns apart. They come as row fields, column fields, then measures. */
export function partsOf(query: Query, { columns }: Answer): Pick<Frame, 'rowFields' | 'columnFields' | 'measures'> {
  const rowCount = query.rows?.length ?? 0
  const fieldCount = rowCount + (query.columns?.length ?? 0)
  return {
    rowFields: columns.slice(0, rowCount),
    columnFields: columns.slice(rowCount, fieldCount),
    measures: columns.slice(fieldCount).map((column) => ({ ...column, write: measureFormat(column) })),
  }
}

/** All of an answer's columns, each with the way to write its values. */
export function writersOf(query: Query, answer: Answer): Measure[] {
  const { rowFields, columnFields, measures } = partsOf(query, answer)
  return [...[...rowFields, ...columnFields].map((field) => ({ ...field, write: fieldFormat(field) })), ...measures]
}

export function cellOf(fields: Column[], values: Value[]): Cell {
  return Object.fromEntries(fields.slice(0, values.length).map((field, index) => [field.name, values[index] ?? null]))
}

export function toFrame(drawing: Answered, colors: MemberColors): Frame {
  const { query, answer, totals } = drawing
  const parts = partsOf(query, answer)
  const { rowFields, columnFields, measures } = parts
  const rows = inRowOrder(drawing)
  const categories = distinct(rows, rowFields, 0, totals?.byRow)
  const groups = distinct(rows, columnFields, rowFields.length, totals?.byColumn)
  const placed = groupBy(rows.keys(), (row) => groups.places[row])

  const series = groups.members.flatMap((group, place) =>
    measures.map((measure, index) => {
      const numbers = new Array<number | null>(categories.members.length).fill(null)
      for (const row of placed.get(place) ?? []) {
        const value = rows[row]?.[rowFields.length + columnFields.length + index] ?? null
        numbers[categories.places[row] ?? 0] = value === null ? null : Number(value)
      }
      const label = [group.label, measures.length > 1 || !group.label ? measure.label : ''].filter(Boolean).join(' · ')
      return { ...group, label, measure, numbers }
    }),
  )
  const [field] = columnFields
  const ordered = field ? inSeriesOrder(series, field) : series

  const isOneMemberEach = field && columnFields.length === 1 && measures.length === 1
  return {
    ...parts,
    categories: categories.members,
    series: ordered.map((one, index) => ({
      ...one,
      color: isOneMemberEach ? colors.of(field.name, one.values[0] ?? null) : seriesColor(index),
    })),
  }
}

/** Whether an answer has so many categories and series that their grid would exhaust the browser. */
export function isTooSparse(query: Query, answer: Answer): boolean {
  const { rowFields, columnFields } = partsOf(query, answer)
  const count = (from: number, length: number) =>
    new Set(answer.rows.map((row) => row.slice(from, from + length).join())).size
  return (
    columnFields.length > 0 && count(0, rowFields.length) * count(rowFields.length, columnFields.length) > MOST_CELLS
  )
}

/** Turns a frame with no row fields on its side, so that each of its numbers is a category of one series. */
export function byMeasure(frame: Frame): Frame {
  const numbers = frame.series.map((one) => one.numbers[0] ?? null)
  const only = frame.series.slice(0, 1).map((one) => ({ ...one, label: 'Value', cell: {}, values: [], numbers }))
  return { ...frame, columnFields: [], categories: frame.series, series: only }
}

/** The colour of a category that is drawn as a part of a whole. Its last field is the narrowest, and decides. */
export function categoryColor({ rowFields }: Frame, { values }: Member, colors: MemberColors): string {
  return colors.of(rowFields.at(-1)?.name ?? '', values.at(-1) ?? null)
}

/** The server orders cells by a measure. Where a row has several, a reader expects the order of the rows' totals. */
export function inRowOrder({ query, answer, totals }: Answered): Value[][] {
  if (!totals?.byRow || !isOrderedByMeasure(query)) return answer.rows
  const keyOf = (row: Value[]) => JSON.stringify(row.slice(0, query.rows?.length))
  const places = new Map(totals.byRow.rows.map((row, place) => [keyOf(row), place]))
  return [...groupBy(answer.rows, keyOf)]
    .sort(([one], [other]) => (places.get(one) ?? places.size) - (places.get(other) ?? places.size))
    .flatMap(([, cells]) => cells)
}

/** The members in the order in which they first appear, and each row's place among them. */
function distinct(rows: Value[][], fields: Column[], offset: number, totals: Answer | undefined) {
  const totalOf = new Map(
    totals?.rows.map((row) => [JSON.stringify(row.slice(0, fields.length)), Number(row[fields.length])]),
  )
  const formats = fields.map((field) => fieldFormat(field))
  const seen = new Map<string, number>()
  const members: Member[] = []
  const places = rows.map((row) => {
    const values = row.slice(offset, offset + fields.length)
    const key = JSON.stringify(values)
    if (!seen.has(key)) {
      seen.set(key, members.length)
      const label = formats.map((write, index) => write(values[index])).join(' · ')
      members.push({ values, cell: cellOf(fields, values), label, total: totalOf.get(key) })
    }
    return seen.get(key) ?? 0
  })
  return { members, places }
}
