import { expect, test } from 'vitest'
import type { Query } from '@/api/types'
import { SHOPS } from '@/tiles/fixtures'
import { place, readExploration, remove, swapAxes, toQuery, writeExploration } from './exploration'

const LIST: Query = { measures: ['sold'], rows: ['shop'] }
const GRID: Query = { ...LIST, columns: ['year'] }
const asked = (query: Query) => toQuery({ type: 'pivot', query }, SHOPS)

test('with columns, a limit ranks the rows by their totals, and cuts no cells', () => {
  expect(asked({ ...GRID, limit: 10 })).toEqual({ ...GRID, top: { n: 10, by: 'sold', of: ['shop'] } })
  expect(asked(swapAxes({ ...GRID, limit: 10 })).top?.of).toEqual(['year'])
})

test.for([
  ['-buyers', 'buyers'],
  ['sold', '-sold'],
  ['shop', '-shop'],
  ['year', 'sold'],
] as const)('sorted by %s, the first rows are the top by %s', ([key, by]) => {
  expect(asked({ ...GRID, limit: 10, order: [key] })).toEqual({ ...GRID, top: { n: 10, by, of: ['shop'] } })
})

test('under a limit, another measure takes over the ranking', () => {
  const changed = (query: Query) =>
    asked(place(remove({ ...query, limit: 10, order: ['-sold'] }, ['sold']), 'measures', ['buyers']))
  expect(changed(LIST)).toMatchObject({ limit: 10, order: ['-buyers'] })
  expect(changed(GRID).top?.by).toBe('buyers')
})

test('the top rows of a group keep all of their cells', () => {
  const top = { n: 3, by: 'sold', per: ['zone'] }
  expect(asked({ ...GRID, rows: ['zone', 'shop'], top }).top).toEqual({ ...top, of: ['shop'] })
})

test('a saved ranking of rows opens as the limit that made it', () => {
  const opened = readExploration(writeExploration({ type: 'pivot', query: asked({ ...GRID, limit: 10 }) }))
  expect(opened.query).toEqual({ ...GRID, limit: 10, order: ['-sold'] })
})
