import type { components } from './schema'

/** The gateway's records, generated from its OpenAPI document. This file only narrows what that leaves open. */
export type Schemas = WithoutNulls<components['schemas']>

/** The gateway leaves out a member that has no value, though the document would also allow it to be null. */
type WithoutNulls<T> = unknown extends T ? T : { [Member in keyof T]: WithoutNulls<Exclude<T[Member], null>> }

type Narrowed<Whole, Parts extends { [Part in keyof Whole]?: unknown }> = Omit<Whole, keyof Parts> & Parts

/** A cell of an answer. An integer that a JavaScript number cannot hold exactly arrives as its digits. */
export type Value = string | number | boolean | null

/** The values of the fields that place a number in an answer. */
export type Cell = Record<string, Value>

/** The model's description lists the operators. */
export type Filter = Narrowed<Schemas['Filter'], { op: string; value?: Value | Value[] }>
export type Query = Narrowed<Schemas['Query'], { filters?: Filter[] }>
export type Drill = Narrowed<Schemas['Drill'], { query: Query; cell: Cell }>
/** A release adds the `period` of a calendar's field, from its description. */
export type Column = Schemas['Column'] & Pick<FieldDescription, 'period'>
export type Answer = Narrowed<
  Schemas['Answer'],
  { columns: Column[]; rows: Value[][]; totals: { rolledUp: string[]; rows: Value[][] }[] }
>

export type ModelSummary = Schemas['ModelSummary']
export type ModelDescription = Schemas['ModelDescription']
export type FieldDescription = Schemas['FieldDescription']
export type MeasureDescription = Schemas['MeasureDescription']
export type OperatorDescription = Schemas['OperatorDescription']
export type TableDescription = Schemas['TableDescription']

export type TileType =
  | 'figure'
  | 'bar'
  | 'line'
  | 'area'
  | 'pie'
  | 'scatter'
  | 'heatmap'
  | 'histogram'
  | 'map'
  | 'seats'
  | 'timeline'
  | 'pivot'
  | 'table'
  | 'cards'
  | 'versions'

export type TileOptions = Partial<Schemas['TileOptions']>
export type TileQuery = Omit<Query, 'filters'> & { filters: Schemas['TileFilter'][] }
export type Tile = Narrowed<Schemas['Tile'], { type: TileType; views: { label: string; query: TileQuery }[] }>
export type Control = Narrowed<Schemas['Control'], { pick: 'many' | 'one' | 'range' }>
export type Page = Narrowed<Schemas['DashboardPage'], { controls: Control[]; tiles: Tile[] }>
type Dashboard = Narrowed<Schemas['Dashboard'], { pages: Page[] }>
export type Palette = Schemas['Palette']
export type Presentation = Narrowed<Schemas['Presentation'], { dashboards: Dashboard[] }>
