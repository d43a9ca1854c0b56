import { expect, test } from 'vitest'
import type { Tile } from '@/api/types'
import { SHOPS } from '@/tiles/fixtures'
import { tileRequest } from './tileRequest'
import type { PageState } from './state'

const query = { measures: ['sold'], rows: ['zone'], columns: [], filters: [], totals: false, order: ['-zone'] }
const bars: Tile = {
  type: 'bar',
  width: 6,
  height: 1,
  views: [{ label: '', query }],
  drill: [],
  options: { shapes: [], show: [] },
}

const requestOf = (tile: Partial<Tile>, state: Partial<PageState>) =>
  tileRequest({ ...bars, ...tile }, 0, { filters: {}, selections: {}, views: {}, ...state }, SHOPS)

test('a selection filters a tile, unless the tile draws that field', () => {
  const { query, selected } = requestOf({}, { selections: { zone: ['North'], year: ['2024'] } })
  expect(query.filters).toEqual([{ field: 'year', op: 'in', value: [2024] }])
  expect(selected).toEqual({ zone: ['North'] })
})

test('a filter narrows even the tile that draws its field', () => {
  expect(requestOf({}, { filters: { zone: ['North'] } }).query.filters).toHaveLength(1)
})

test('a choice that the measure has no field for is left out, and named', () => {
  expect(requestOf({}, { filters: { courier: ['Post'] } })).toMatchObject({
    query: { filters: [] },
    ignored: ['courier'],
  })
})

test('one member of a level takes a tile to the next, with its order and its map', () => {
  const tile = { drill: ['shop'], options: { shapes: ['zones', 'shops'], show: [] } }
  expect(requestOf(tile, { selections: { zone: ['North'] } })).toMatchObject({
    query: { rows: ['shop'], order: ['-shop'], filters: [{ field: 'zone', value: ['North'] }] },
    options: { shapes: ['shops'] },
    trail: ['zone'],
  })
  expect(requestOf(tile, { filters: { zone: ['North', 'South'] } }).trail).toEqual([])
})

test('a ranking of rows follows a tile down its levels', () => {
  const views = [
    { label: '', query: { ...query, columns: ['year'], top: { n: 3, by: 'sold', per: [], of: ['zone'] } } },
  ]
  expect(requestOf({ views, drill: ['shop'] }, { selections: { zone: ['North'] } }).query.top?.of).toEqual(['shop'])
})
