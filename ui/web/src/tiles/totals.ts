import type { Answer, Query, TileType } from '@/api/types'
import { orderingMeasure } from '@/model/collate'
import type { Release, Schema } from '@/model/release'
import { keyName } from '@/model/sortKey'
import type { Drawing } from './drawing'

/** These divide one whole among their rows, and have no place for columns. */
const PARTS_OF_A_WHOLE: TileType[] = ['pie', 'histogram', 'seats']
/** These lay their rows against their columns. The other types list cells. */
const GRIDS: TileType[] = ['pivot', 'bar', 'line', 'area', 'heatmap']

/**
 * The totals that a drawing works with. The server computes them from the facts, because a sum of the cells is wrong
 * where some were cut, or where the measure is not additive.
 */
export interface Totals<T = Answer> {
  byRow?: T
  byColumn?: T
  grand?: T
}

type Request = Pick<Drawing, 'type' | 'query' | 'options'>

/** Asks for an answer, and for the totals that are needed to draw it. */
export async function loadDrawing(request: Request, release: Release, signal: AbortSignal) {
  const { byRow, byColumn, grand } = totalsToAsk(request, release)
  const ask = (query: Query | undefined) => query && release.api.query(query, signal)
  const [answer, ...totals] = await Promise.all([
    release.api.query(request.query, signal),
    ...[byRow, byColumn, grand].map(ask),
  ])
  return {
    ...request,
    answer,
    totals: { byRow: totals[0], byColumn: totals[1], grand: totals[2] },
    mayBeCut: answer.truncated || !!request.query.top || hasMeasureFilter(request.query, release),
  }
}

export function totalsToAsk({ type, query, options }: Request, schema: Schema): Totals<Query> {
  const { measures = [], rows = [], columns = [], order = [] } = query
  if (!measures.length || !rows.length) return {}
  const whole = withoutCuts(query, schema)
  if (PARTS_OF_A_WHOLE.includes(type)) return { grand: { ...whole, rows: [], columns: [] } }
  if (!columns.length || !GRIDS.includes(type)) return {}

  const hasOwnTotals = type === 'pivot' && query.totals && orderingMeasure(query)
  const isStacked = options?.stacked ?? type === 'area'
  const ranksColumns = type !== 'pivot' && !isAdditive(measures[0], rows, schema)
  const rowOrder = order.filter((key) => !columns.includes(keyName(key)))
  return {
    byRow:
      isStacked || (isOrderedByMeasure(query) && !hasOwnTotals)
        ? { ...whole, columns: [], order: rowOrder }
        : undefined,
    byColumn: ranksColumns ? { ...whole, rows: [] } : undefined,
  }
}

/** A type that has no place for columns takes its rows' totals. With no rows, the columns take their place. */
export function fitToType(type: TileType, query: Query): Query {
  const { rows = [], columns = [], order, top } = query
  if (!PARTS_OF_A_WHOLE.includes(type) || !columns.length) return query
  if (!rows.length) return type === 'pie' ? { ...query, rows: columns, columns: [] } : query
  const isKept = (key: string) => !columns.includes(keyName(key))
  const ranked = top?.of?.filter(isKept)
  const ranksRows = top && isKept(top.by ?? '') && (!top.of?.length || ranked?.length)
  return {
    ...query,
    columns: [],
    order: order?.filter(isKept),
    top: ranksRows ? { ...top, per: top.per?.filter(isKept), of: ranked } : undefined,
  }
}

/** The same facts, with nothing that leaves rows of the answer out. */
export function withoutCuts(query: Query, schema: Schema): Query {
  const { measures, rows, columns, filters, asOf, history } = query
  const onFields = filters?.filter(({ field }) => !meansMeasure(field, query, schema))
  return { measures, rows, columns, filters: onFields, asOf, history }
}

export const hasMeasureFilter = (query: Query, schema: Schema): boolean =>
  !!query.filters?.some(({ field }) => meansMeasure(field, query, schema))

export const isOrderedByMeasure = ({ rows = [], columns = [], order: [key] = [] }: Query): boolean =>
  key !== undefined && ![...rows, ...columns].includes(keyName(key))

/** Whether a measure is sure to add up over some fields. A snapshot's is semi-additive: not along its calendar. */
export function isAdditive(name: string | undefined, fields: string[], schema: Schema): boolean {
  const { additive = false, facts = [] } = schema.measure(name ?? '') ?? {}
  const calendars = schema.description.tables
    .filter((table) => facts.some((fact) => table.name === `fact_${fact}`))
    .flatMap((table) => table.snapshotAlong ?? [])
  return additive && !fields.some((field) => calendars.includes(schema.field(field)?.role ?? ''))
}

/** One fact's measure may have the name of another's attribute. */
const meansMeasure = (name: string, { measures = [] }: Query, schema: Schema) =>
  measures.includes(name) || (!!schema.measure(name) && !schema.field(name))
