import {
  Armchair,
  ChartArea,
  ChartBar,
  ChartColumn,
  ChartLine,
  ChartPie,
  ChartScatter,
  GalleryHorizontal,
  Grid3x3,
  Hash,
  History,
  IdCard,
  Map,
  Sheet,
  Table,
} from 'lucide-vue-next'
import type { Component } from 'vue'
import type { Query, TileType } from '@/api/types'
import { isNumeric } from '@/model/format'
import type { Release } from '@/model/release'
import { unmetNeed } from '@/tiles/drawing'

/** In the order in which they are offered. */
export const TILE_TYPES: Record<TileType, { label: string; icon: Component }> = {
  pivot: { label: 'Pivot', icon: Sheet },
  table: { label: 'Table', icon: Table },
  bar: { label: 'Bars', icon: ChartBar },
  line: { label: 'Lines', icon: ChartLine },
  area: { label: 'Areas', icon: ChartArea },
  pie: { label: 'Pie', icon: ChartPie },
  heatmap: { label: 'Heatmap', icon: Grid3x3 },
  scatter: { label: 'Scatter', icon: ChartScatter },
  histogram: { label: 'Histogram', icon: ChartColumn },
  map: { label: 'Map', icon: Map },
  figure: { label: 'Figures', icon: Hash },
  seats: { label: 'Seats', icon: Armchair },
  timeline: { label: 'Leaders', icon: GalleryHorizontal },
  cards: { label: 'Cards', icon: IdCard },
  versions: { label: 'Versions', icon: History },
}

/** What a query lacks to be drawn as a type of tile, given what its fields are. */
export function unmetNeedInModel(type: TileType, query: Query, { field, description }: Release): string | undefined {
  const first = field(query.rows?.[0] ?? '')
  if (type === 'histogram' && !(first && isNumeric(first))) return 'This needs a number first in the rows.'
  if (type === 'versions') {
    const table = description.tables.find(
      ({ name, kind }) => kind === 'dimension' && name === `dim_${first?.dimension}`,
    )
    const hasKey = table?.key.every((part) => query.rows?.includes(`${first?.role}.${part}`))
    if (!hasKey) return "This needs a dimension's key in the rows."
  }
  return unmetNeed(type, query)
}
