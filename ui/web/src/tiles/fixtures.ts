import type { Answer, ModelDescription, Value } from '@/api/types'
import { schemaOf } from '@/model/release'

/** An answer for tests. Each column is written as `name`, `name:type` or `name:type:period`. */
export function answerOf(columns: string, rows: Value[][], totals: Answer['totals'] = []): Answer {
  const described = columns.split(' ').map((column) => {
    const [name = '', type = 'text', period] = column.split(':')
    return { name, type, period, label: name }
  })
  return { columns: described, rows, totals, release: 1, sql: '', parameters: [], truncated: false, notes: [] }
}

const FIELDS = [
  { name: 'zone', label: 'Zone', type: 'text' },
  { name: 'shop', label: 'Shop', type: 'text' },
  { name: 'year', label: 'Year', type: 'integer' },
  { name: 'counted.date', label: 'Counted date', type: 'date', role: 'counted', calendar: true },
]
const MEASURES = [
  { name: 'sold', label: 'Sold', additive: true, facts: ['sale'] },
  { name: 'buyers', label: 'Buyers', additive: false, facts: ['sale'] },
  { name: 'stock', label: 'Stock', additive: true, facts: ['count'] },
]
const OPERATORS = [
  { name: 'in', label: 'is', takes: 'list', suits: ['text', 'number', 'time'] },
  { name: 'between', label: 'is between', takes: 'range', suits: ['number', 'time'] },
  { name: 'gt', label: 'is above', takes: 'value', suits: ['number', 'time'] },
  { name: 'during', label: 'is during', takes: 'text', suits: ['time'] },
  { name: 'is_null', label: 'is empty', takes: 'nothing', suits: ['text', 'number', 'time'] },
]

/** A model for tests, with a sum, a distinct count and a snapshot's level. */
export const SHOPS = schemaOf({
  operators: OPERATORS,
  fields: FIELDS,
  measures: MEASURES.map((measure) => ({ ...measure, type: 'integer', fields: FIELDS.map(({ name }) => name) })),
  tables: [{ name: 'fact_sale' }, { name: 'fact_count', snapshotAlong: 'counted' }],
} as ModelDescription)
