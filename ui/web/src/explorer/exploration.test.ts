import { expect, test } from 'vitest'
import type { Filter, Query } from '@/api/types'
import { SHOPS } from '@/tiles/fixtures'
import {
  BLANK,
  drawAs,
  place,
  readExploration,
  remove,
  toQuery,
  writeExploration,
  type Exploration,
} from './exploration'

const QUERY: Query = { measures: ['revenue'], rows: ['zone', 'shop'], columns: ['year'], totals: true }

test('an exploration comes back from its address as it was', () => {
  const exploration: Exploration = { type: 'bar', query: QUERY, options: { stacked: true } }
  expect(readExploration(writeExploration(exploration))).toEqual(exploration)
})

test.for([undefined, '{', 'null', '{"query": {"filters": 3}}'])('the mangled address %s starts afresh', (json) => {
  expect(readExploration(json)).toEqual(BLANK)
})

test('a field stands on one shelf only', () => {
  expect(place(QUERY, 'rows', ['year'], 'shop')).toMatchObject({ rows: ['zone', 'year', 'shop'], columns: [] })
})

test('a heatmap borrows its columns from the rows, if they have a field to spare', () => {
  const drawn = (...rows: string[]) => drawAs({ type: 'bar', query: { measures: ['revenue'], rows } }, 'heatmap').query
  expect(drawn('zone', 'year')).toMatchObject({ rows: ['zone'], columns: ['year'] })
  expect(drawn('zone').rows).toEqual(['zone'])
})

test("a measure takes its sorting, ranking and filters with it, and a field's filters stay", () => {
  const onShop: Filter = { field: 'shop', op: 'eq', value: 'Mill' }
  const filters: Filter[] = [onShop, { field: 'revenue', op: 'gt', value: 5 }]
  const query = { ...QUERY, filters, order: ['-revenue', 'zone'], top: { n: 1, by: 'revenue' } }
  expect(remove(query, ['revenue', 'shop'])).toMatchObject({ order: ['zone'], top: undefined, filters: [onShop] })
})

test('the server is asked for no unfinished filter, and for totals only in a pivot', () => {
  const query: Query = { ...QUERY, filters: [{ field: 'shop', op: 'in' }] }
  expect(toQuery({ type: 'pivot', query }, SHOPS)).toEqual(QUERY)
  expect(toQuery({ type: 'bar', query }, SHOPS).totals).toBeUndefined()
})
