import type { Query } from '@/api/types'
import { keyName, reversed } from '@/model/sortKey'

/** The order in force. The first few rows are of little use in the order of their names, so a limit takes the largest. */
export function orderOf({ order = [], limit, top, measures = [] }: Query): string[] {
  return order.length || !limit || top ? order : measures.slice(0, 1).map(reversed)
}

/** A query has one ranking. With columns, a limit is one too. */
export const takesLimit = (query: Query): boolean => !query.top || !isGrid(query)

/**
 * In the explorer, a limit and a ranking count rows, and to the server they count cells. The two differ where there
 * are columns, so the rows are then ranked by their totals, and keep all of their cells.
 */
export function countingRows(query: Query): Query {
  const { rows = [], columns = [], limit, top } = query
  const order = orderOf(query)
  if (!isGrid(query) || !(limit || top)) return { ...query, order }
  if (top) {
    const of = rows.filter((field) => !top.per?.includes(field))
    const ranksCells = !top.of?.length && of.length > 0 && !columns.includes(keyName(top.by ?? ''))
    return { ...query, limit: undefined, top: ranksCells ? { ...top, of } : top }
  }
  const byRows = order.find((key) => !columns.includes(keyName(key))) ?? orderOf({ ...query, order: [] })[0]
  const by = reversed(byRows ?? rows[0] ?? '')
  return { ...query, limit: undefined, order: undefined, top: { n: limit ?? 0, by, of: rows } }
}

/** Turns the ranking that `countingRows` makes of a limit back into one, so that a saved tile opens as it was made. */
export function withLimit(query: Query): Query {
  const { top, rows = [], order = [], limit } = query
  const isLimit = top?.by && !top.per?.length && top.of?.join() === rows.join() && !order.length && !limit
  return isLimit && isGrid(query) ? { ...query, top: undefined, limit: top.n, order: [reversed(top.by ?? '')] } : query
}

const isGrid = ({ rows, columns }: Query) => !!rows?.length && !!columns?.length
