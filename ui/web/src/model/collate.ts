import type { Answer, Column, Query, Value } from '@/api/types'
import { comparator } from './format'
import { keyName, reversed } from './sortKey'

/** The server compares text by code point. This sorts by the same keys, in an alphabet where Évora is before Faro. */
export function collate(query: Query, answer: Answer): Answer {
  const keys = sortKeys(query, answer.columns)
  if (!keys.some(({ column }) => column.type === 'text')) return answer
  // Comparing text is slow, so each key's distinct values are ranked once.
  const ranks = keys.map(({ column, index, sign }) => {
    const values = [...new Set(answer.rows.map((row) => row[index] ?? null))].sort(comparator(column, sign))
    const places = new Map(values.map((value, rank) => [value, rank]))
    return (row: Value[]) => places.get(row[index] ?? null) ?? 0
  })
  const ranked = answer.rows.map((row) => ({ row, places: ranks.map((rankOf) => rankOf(row)) }))
  ranked.sort((one, other) => one.places.reduce((gap, place, index) => gap || place - (other.places[index] ?? 0), 0))
  return { ...answer, rows: ranked.map(({ row }) => row) }
}

/** What the server has sorted by, up to the first key that the cells do not show: a hidden measure, or a total. */
function sortKeys({ measures = [], rows = [], columns = [], order = [], top }: Query, shown: Column[]) {
  const by = top?.by ?? measures[0] ?? ''
  const fields = [...rows, ...columns]
  const per = top?.per ?? []
  const isByTotal = top?.of?.length && fields.some((field) => !top.of?.includes(field) && !per.includes(field))
  const ranking = isByTotal && !fields.includes(keyName(by)) ? per : [...per, reversed(by), ...fields]
  const keys = []
  for (const key of order.length || !top ? [...order, ...fields] : ranking) {
    const index = shown.findIndex(({ name }) => name === keyName(key))
    const column = shown[index]
    if (!column) break
    keys.push({ column, index, sign: key.startsWith('-') ? -1 : 1 })
  }
  return keys
}

/** The measure that rows are ordered or ranked by, if it is shown: its place among the measures, and the direction. */
export function orderingMeasure({ measures = [], order = [], top }: Query) {
  const ranksAllRows = top?.of?.length && !top.per?.length
  const key = order[0] ?? (ranksAllRows ? reversed(top.by ?? measures[0] ?? '') : '')
  const index = measures.indexOf(keyName(key))
  return index < 0 ? undefined : { index, sign: key.startsWith('-') ? -1 : 1 }
}
