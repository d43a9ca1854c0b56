import { expect, test } from 'vitest'
import type { Value } from '@/api/types'
import { answerOf } from '@/tiles/fixtures'
import { lanesOf } from './lanes'

const day = (number: number | null) => number && `2024-03-0${number}T00:00:00`

function lanes(...versions: [from: number, until: number | null, ...values: Value[]][]) {
  const rows = versions.map(([from, until, ...values], index) => [index + 1, day(from), day(until), !until, ...values])
  return lanesOf(answerOf('version date_from date_to is_current name city tier', rows)).map(
    ({ column, stretches }) =>
      `${column.name}: ${stretches.map(({ value, start, end }) => `${value} ${Math.round(100 * start)}-${Math.round(100 * end)}`)}`,
  )
}

test('a value that outlasts a version is one stretch, and what never changed has no lane', () => {
  expect(lanes([1, 2, 'Mill', 'Faro', 1], [2, 5, 'Mill', 'Faro', 2], [5, null, 'Mill', 'Beja', 2])).toEqual([
    'version: 1 0-20,2 20-80,3 80-100',
    'city: Faro 0-80,Beja 80-100',
    'tier: 1 0-20,2 20-100',
  ])
})

test('the time that a member was closed is a gap', () => {
  expect(lanes([1, 2, 'Mill', 'Faro', 1], [4, 5, 'Mill', 'Faro', 1])).toEqual(['version: 1 0-25,2 75-100'])
})

test('an only version fills the timeline', () => {
  expect(lanes([1, null, 'Mill', 'Faro', 1])).toEqual(['version: 1 0-100'])
})
