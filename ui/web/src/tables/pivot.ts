import type { Column, Value } from '@/api/types'
import { orderingMeasure } from '@/model/collate'
import { comparator, fieldFormat } from '@/model/format'
import { inRowOrder, partsOf, type Answered, type Measure } from '@/tiles/frame'

/** A member on one side of a pivot. The root has no values, and stands for the total. */
export interface Heading {
  key: string
  values: Value[]
  label: string
  children: Heading[]
}

export interface Pivot {
  rowFields: Column[]
  columnFields: Column[]
  measures: Measure[]
  rows: Heading
  columns: Heading
  hasTotals: boolean
  /** The measures' values where two headings meet. Totals come from the server, and are never added up here. */
  at(row: Heading, column: Heading): Value[] | undefined
}

export function toPivot(drawing: Answered): Pivot {
  const { query, answer } = drawing
  const parts = partsOf(query, answer)
  const { rowFields, columnFields } = parts
  const [split, end] = [rowFields.length, rowFields.length + columnFields.length]
  const cells = new Map<string, Value[]>()
  for (const { rolledUp, rows } of [{ rolledUp: [] as string[], rows: answer.rows }, ...answer.totals]) {
    const kept = (fields: Column[]) => fields.filter((field) => !rolledUp.includes(field.name)).length
    const [rowDepth, columnDepth] = [kept(rowFields), kept(columnFields)]
    for (const row of rows) {
      cells.set(keyOf(row.slice(0, rowDepth)) + keyOf(row.slice(split, split + columnDepth)), row.slice(end))
    }
  }
  const columns = tree(answer.rows, columnFields, split)
  const comparators = columnFields.map((field) => comparator(field))
  const member = (heading: Heading) => heading.values.at(-1) ?? null
  sort(columns, (one, other) => comparators[one.values.length - 1]?.(member(one), member(other)) ?? 0)

  // The server orders cells, but a reader expects rows in the order of their totals.
  const rows = tree(inRowOrder(drawing), rowFields, 0)
  const by = answer.totals.length ? orderingMeasure(query) : undefined
  const measure = by && parts.measures[by.index]
  if (by && measure) {
    const compare = comparator(measure, by.sign)
    const total = (row: Heading) => cells.get(row.key + columns.key)?.[by.index] ?? null
    sort(rows, (one, other) => compare(total(one), total(other)))
  }
  return {
    ...parts,
    rows,
    columns,
    hasTotals: answer.totals.length > 0,
    at: (row, column) => cells.get(row.key + column.key),
  }
}

/** The rows to show, each before its children. */
export function visibleRows(root: Heading, isOpen: (heading: Heading) => boolean): Heading[] {
  return root.children.flatMap((child) => (isOpen(child) ? [child, ...visibleRows(child, isOpen)] : [child]))
}

/** The columns to show. With totals, each group's own follows its children. */
export function visibleColumns(heading: Heading, totals: boolean): Heading[] {
  if (!heading.children.length) return [heading]
  const inner = heading.children.flatMap((child) => visibleColumns(child, totals))
  return totals ? [...inner, heading] : inner
}

/** One row of the header: neighbours that share a member at that depth become one cell. */
export function headerRow(columns: Heading[], field: Column, depth: number) {
  const write = fieldFormat(field)
  const cells: { key: string; label: string; value?: Value; span: number }[] = []
  for (const { values } of columns) {
    const key = keyOf(values.slice(0, depth + 1))
    const last = cells.at(-1)
    if (last?.key === key) last.span++
    else if (depth < values.length) cells.push({ key, label: write(values[depth]), value: values[depth], span: 1 })
    else cells.push({ key, label: depth === values.length ? 'Total' : '', span: 1 })
  }
  return cells
}

const keyOf = (values: Value[]) => JSON.stringify(values)

function tree(rows: Value[][], fields: Column[], offset: number): Heading {
  const root: Heading = { key: keyOf([]), values: [], label: 'Total', children: [] }
  const formats = fields.map((field) => fieldFormat(field))
  const known = new Map<string, Heading>()
  for (const row of rows) {
    let parent = root
    formats.forEach((write, depth) => {
      const values = row.slice(offset, offset + depth + 1)
      const key = keyOf(values)
      let heading = known.get(key)
      if (!heading) {
        heading = { key, values, label: write(values[depth]), children: [] }
        known.set(key, heading)
        parent.children.push(heading)
      }
      parent = heading
    })
  }
  return root
}

function sort(heading: Heading, compare: (one: Heading, other: Heading) => number): void {
  heading.children.sort(compare).forEach((child) => sort(child, compare))
}
