import type { Query, Tile, TileOptions, TileQuery, TileType, Value } from '@/api/types'
import { toFilters, type Choice } from '@/filters/choice'
import { operatorOf, withValues } from '@/filters/operators'
import type { Schema } from '@/model/release'
import { keyName } from '@/model/sortKey'
import { fitToType } from '@/tiles/totals'
import { onlyMember, type PageState } from './state'

/** These show a selection of their own field by narrowing to it. The others keep every member, and dim the rest. */
const NARROWING: TileType[] = ['cards', 'versions', 'histogram', 'pivot', 'table']

/** What a tile asks and shows, given what the reader has done. */
export interface TileRequest {
  query: Query
  options: TileOptions
  /** The fields that it has drilled down through, widest first. */
  trail: string[]
  selected: Record<string, Value[]>
  /** The chosen fields that its facts do not have. */
  ignored: string[]
}

export function tileRequest(tile: Tile, view: number, state: PageState, schema: Schema): TileRequest {
  const declared = fitToType(tile.type, toQuery((tile.views[view] ?? tile.views[0])?.query ?? { filters: [] }, schema))
  const levels = [...(declared.rows?.slice(0, 1) ?? []), ...tile.drill]
  const isNarrowed = (field: string) => onlyMember(state.selections[field] ?? state.filters[field])
  const depth = Math.max(
    0,
    levels.findIndex((field, index) => !isNarrowed(field) || index === levels.length - 1),
  )
  const query = depth ? replaceField(declared, levels[0] ?? '', levels[depth] ?? '') : declared
  const drawn = NARROWING.includes(tile.type) ? [] : [...(query.rows ?? []), ...(query.columns ?? [])]
  const isHighlight = ([field, choice]: [string, Choice]) => drawn.includes(field) && Array.isArray(choice)

  const selections = Object.entries(state.selections)
  const chosen = [...Object.entries(state.filters), ...selections.filter((selection) => !isHighlight(selection))]
  const applicable = chosen.filter(([field]) => canFilter(query, field, schema))
  const filters = applicable.flatMap(([name, choice]) =>
    toFilters(schema.field(name) ?? { name, type: 'text' }, choice),
  )

  return {
    query: { ...query, filters: [...(query.filters ?? []), ...filters], asOf: state.asOf ?? query.asOf },
    options: { ...tile.options, shapes: tile.options.shapes?.slice(depth, depth + 1) },
    trail: levels.slice(0, depth),
    selected: Object.fromEntries(selections.filter(isHighlight)) as TileRequest['selected'],
    ignored: [...new Set(chosen.filter((choice) => !applicable.includes(choice)).map(([field]) => field))],
  }
}

function toQuery({ filters, ...rest }: TileQuery, schema: Schema): Query {
  return { ...rest, filters: filters.map(({ field, op, values }) => withValues(field, operatorOf(op, schema), values)) }
}

function canFilter({ measures = [], rows = [] }: Query, field: string, schema: Schema): boolean {
  if (measures.length) return measures.every((measure) => schema.measure(measure)?.fields.includes(field))
  const base = (name: string) => schema.field(name)?.role?.split('.')[0] ?? name
  return rows.some((row) => base(row) === base(field))
}

function replaceField(query: Query, wide: string, narrow: string): Query {
  const renamed = (key: string) => (keyName(key) === wide ? key.replace(wide, narrow) : key)
  const replace = (keys?: string[]) => keys && [...new Set(keys.map(renamed))]
  const { by, per, of } = query.top ?? {}
  const top = query.top && { ...query.top, by: by && renamed(by), per: replace(per), of: replace(of) }
  const rows = replace(query.rows)
  return { ...query, rows, columns: query.columns?.filter((name) => name !== narrow), order: replace(query.order), top }
}
