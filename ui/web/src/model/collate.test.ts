import { expect, test } from 'vitest'
import type { Query } from '@/api/types'
import { answerOf } from '@/tiles/fixtures'
import { collate } from './collate'

const answer = answerOf('town year:integer sold:integer', [
  ['Faro', 2024, 1],
  ['UNKNOWN', 2024, 1],
  ['Viseu', 2024, 1],
  ['Évora', 2024, 1],
  ['Évora', 2023, 1],
  [null, 2024, 1],
])
const query = { measures: ['sold'], rows: ['town'], columns: ['year'] }

test('accented names take their place in the alphabet, and what is not known comes last', () => {
  expect(collate(query, answer).rows.map(([town, year]) => `${town} ${year}`)).toEqual([
    'Évora 2023',
    'Évora 2024',
    'Faro 2024',
    'Viseu 2024',
    'UNKNOWN 2024',
    'null 2024',
  ])
})

const sales = answerOf('town sold:integer', [
  ['Viseu', 9],
  ['Faro', 2],
  ['Évora', 2],
  ['UNKNOWN', 1],
])
const towns = (asked: Query) =>
  collate({ measures: ['sold'], rows: ['town'], ...asked }, sales).rows.map(([town]) => town)

test('an order by a name follows the alphabet too, in both directions', () => {
  expect(towns({ order: ['town'] })).toEqual(['Évora', 'Faro', 'Viseu', 'UNKNOWN'])
  expect(towns({ order: ['-town'] })).toEqual(['Viseu', 'Faro', 'Évora', 'UNKNOWN'])
})

test('an order or a ranking by a measure is kept, and the alphabet settles its ties', () => {
  expect(towns({ order: ['-sold'] })).toEqual(['Viseu', 'Évora', 'Faro', 'UNKNOWN'])
  expect(towns({ top: { n: 4 } })).toEqual(['Viseu', 'Évora', 'Faro', 'UNKNOWN'])
  expect(towns({ top: { n: 4, by: '-sold' } })).toEqual(['UNKNOWN', 'Évora', 'Faro', 'Viseu'])
})

test('an order by a measure that is not shown is left as it came', () => {
  expect(towns({ order: ['-profit'] })).toEqual(['Viseu', 'Faro', 'Évora', 'UNKNOWN'])
})

test('rows that are ranked by their totals stay in the order of their rank', () => {
  const ranked = answerOf('town year:integer sold:integer', [
    ['Viseu', 2023, 4],
    ['Viseu', 2024, 4],
    ['Faro', 2024, 5],
  ])
  expect(collate({ ...query, top: { n: 2, of: ['town'] } }, ranked).rows).toEqual(ranked.rows)
})
