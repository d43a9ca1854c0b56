import type { Query, TileOptions, TileType } from '@/api/types'
import { isComplete } from '@/filters/operators'
import type { Schema } from '@/model/release'
import { keyName } from '@/model/sortKey'
import { unmetNeed } from '@/tiles/drawing'
import { fitToType } from '@/tiles/totals'
import { countingRows, withLimit } from './limit'
import { TILE_TYPES } from './tileTypes'

/** A query and how to draw it. It lives in the address, so a link, a reload and Back all keep it. */
export interface Exploration {
  type: TileType
  query: Query
  options?: TileOptions
}

const SHELVES = ['measures', 'rows', 'columns'] as const

export type Shelf = (typeof SHELVES)[number]

export const BLANK: Exploration = { type: 'pivot', query: { totals: true } }

/** Keeps what has the right shape. Whether the model knows the names is for the server to say. */
export function readExploration(json: unknown): Exploration {
  try {
    const { type, query, options } = JSON.parse(String(json)) as Exploration
    const names = (list: unknown) => (Array.isArray(list) ? [...new Set(list.map(String))] : [])
    const lists = Object.fromEntries([...SHELVES, 'order' as const].map((key) => [key, names(query[key])]))
    const filters = query.filters?.filter(({ field, op }) => typeof field === 'string' && typeof op === 'string')
    return {
      type: Object.hasOwn(TILE_TYPES, type) ? type : BLANK.type,
      query: compact(withLimit({ ...query, ...lists, filters, release: undefined })),
      options: compact({ ...options }),
    }
  } catch {
    return BLANK
  }
}

export const writeExploration = ({ type, query, options = {} }: Exploration): string =>
  JSON.stringify(compact({ type, query: compact(query), options: isBare(options) ? undefined : compact(options) }))

export const fieldsOf = ({ rows = [], columns = [] }: Query): string[] => [...rows, ...columns]

export const namesOf = (query: Query): string[] => [...(query.measures ?? []), ...fieldsOf(query)]

/** What to ask the server: no filter that still lacks its value, and no totals that would not be shown. */
export function toQuery({ type, query }: Exploration, schema: Schema): Query {
  const totals = type === 'pivot' && query.totals && !!query.measures?.length && fieldsOf(query).length > 0
  const filters = query.filters?.filter((filter) => isComplete(filter, schema))
  return compact({ ...countingRows(fitToType(type, query)), filters, totals })
}

/** Puts names on a shelf, before one that is there or else last, and takes them off any other. */
export function place(query: Query, shelf: Shelf, names: string[], before?: string): Query {
  if (before !== undefined && names.includes(before)) return query
  const cleared = offShelves(query, names)
  const kept = cleared[shelf] ?? []
  const index = before !== undefined && kept.includes(before) ? kept.indexOf(before) : kept.length
  return { ...cleared, [shelf]: kept.toSpliced(index, 0, ...names) }
}

/** Takes names out of the answer, and with them the sorting, ranking and measure filters that need them. */
export function remove(query: Query, names: string[]): Query {
  const isGone = (name: string) => names.includes(keyName(name))
  const { top, order, filters, measures } = query
  return {
    ...offShelves(query, names),
    order: order?.filter((name) => !isGone(name)),
    top: top && [top.by ?? '', ...(top.per ?? []), ...(top.of ?? [])].some(isGone) ? undefined : top,
    filters: filters?.filter(({ field }) => !(isGone(field) && measures?.includes(field))),
  }
}

export const swapAxes = (query: Query): Query => ({ ...query, rows: query.columns, columns: query.rows })

/** Options belong to one type of tile, so they stay behind. A type that needs columns borrows the last of the rows. */
export function drawAs({ query }: Exploration, type: TileType): Exploration {
  const turned = query.columns?.length ? query : place(query, 'columns', query.rows?.slice(-1) ?? [])
  if (unmetNeed(type, query) && !unmetNeed(type, turned)) return { type, query: turned }
  return { type, query: type === 'pivot' ? { ...query, totals: true } : query }
}

/** A map's shapes were chosen for its first field, and go with it. */
export function withQuery(exploration: Exploration, query: Query): Exploration {
  const { options, type } = exploration
  const keepsShapes = query.rows?.[0] === exploration.query.rows?.[0]
  return { type, query, options: keepsShapes ? options : { ...options, shapes: undefined } }
}

function offShelves(query: Query, names: string[]): Query {
  const lists = SHELVES.map((shelf) => [shelf, query[shelf]?.filter((name) => !names.includes(name))])
  return { ...query, ...Object.fromEntries(lists) }
}

const isBare = (options: TileOptions) => !Object.keys(compact(options)).length

/** Without the members that say nothing. */
export function compact<T extends object>(whole: T): T {
  const says = (value: unknown) => (Array.isArray(value) ? value.length > 0 : (value ?? false) !== false)
  return Object.fromEntries(Object.entries(whole).filter(([, value]) => says(value))) as T
}
