import { expect, test } from 'vitest'
import type { Filter, Query, TileType } from '@/api/types'
import { answerOf, SHOPS } from './fixtures'
import { notesOf } from './notes'
import { fitToType, isAdditive, totalsToAsk } from './totals'

const ON_ZONE: Filter = { field: 'zone', op: 'eq', value: 'North' }
const ON_BUYERS: Filter = { field: 'buyers', op: 'gt', value: 5 }
const GRID: Query = { measures: ['sold'], rows: ['shop'], columns: ['year'] }

test('a whole keeps the filters on fields, the moment and the history, and nothing that cuts rows', () => {
  const kept = { measures: ['sold'], asOf: '2024-03-01T00:00:00', history: 'current' } satisfies Query
  const query = { ...kept, rows: ['shop'], filters: [ON_ZONE, ON_BUYERS], limit: 3, top: { n: 1 }, order: ['shop'] }
  expect(totalsToAsk({ type: 'pie', query }, SHOPS)).toEqual({
    grand: { ...kept, rows: [], columns: [], filters: [ON_ZONE] },
  })
})

test('a grid asks for the totals that it orders, stacks or picks its largest series by, and for no others', () => {
  const asked = (type: TileType, query: Query) =>
    Object.entries(totalsToAsk({ type, query: { ...GRID, ...query } }, SHOPS)).flatMap(([name, is]) => (is ? name : []))
  expect(asked('line', {})).toEqual([])
  expect(asked('area', {})).toEqual(['byRow'])
  expect(asked('pivot', { order: ['-buyers'] })).toEqual(['byRow'])
  expect(asked('pivot', { order: ['-sold'], totals: true })).toEqual([])
  expect(asked('line', { measures: ['buyers'] })).toEqual(['byColumn'])
})

test("a snapshot's measure adds up over all but its calendar", () => {
  expect(isAdditive('stock', ['shop'], SHOPS)).toBe(true)
  expect(isAdditive('stock', ['shop', 'counted.date'], SHOPS)).toBe(false)
  expect(isAdditive('sold', ['counted.date'], SHOPS)).toBe(true)
})

test.for<TileType>(['pie', 'histogram', 'seats'])(
  "a %s takes its rows' totals, and not a part of the columns",
  (type) => {
    const query = { ...GRID, order: ['year', '-sold'], top: { n: 2, by: 'sold', per: ['year'] } }
    expect(fitToType(type, query)).toMatchObject({ columns: [], order: ['-sold'], top: { n: 2, per: [] } })
  },
)

const notes = (type: TileType, query: Query, truncated = false) => {
  const answer = { ...answerOf('shop year sold', [['Mill', 2024, 1]]), truncated }
  return notesOf({ type, query: { ...GRID, ...query }, answer }, SHOPS).join(' ')
}

test('a limit that cuts cells out of rows says so', () => {
  expect(notes('pivot', { limit: 1 }, true)).toContain('a gap may hide a value')
  expect(notes('pivot', { limit: 1 })).toBe('')
})

test('a leader among some of the cells says so, and one in a whole row need not', () => {
  expect(notes('map', { filters: [ON_BUYERS] })).toContain('highest of the cells that the query keeps')
  expect(notes('timeline', { top: { n: 2, by: 'sold', of: ['year'] } })).toContain('A leader')
  expect(notes('map', { top: { n: 2, by: 'sold', of: ['shop'] } })).toBe('Highest 2 by Sold, with any ties.')
})
