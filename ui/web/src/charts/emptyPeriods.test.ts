import { expect, test } from 'vitest'
import type { Value } from '@/api/types'
import { MemberColors } from '@/model/colors'
import { answerOf } from '@/tiles/fixtures'
import { toFrame } from '@/tiles/frame'
import { withEmptyPeriods } from './emptyPeriods'

function axis(column: string, values: Value[]): string {
  const rows = values.map((value) => [value, 1])
  const frame = toFrame(
    { query: { rows: [column], measures: ['n'] }, answer: answerOf(`${column} n:integer`, rows) },
    new MemberColors(),
  )
  const { categories, series } = withEmptyPeriods(frame)
  return categories.map(({ label }, index) => `${label}=${series[0]?.numbers[index]}`).join(' ')
}

test('months with no facts keep their place, across the end of a year', () => {
  expect(axis('sold.year_month:text:month', ['2023-11', '2024-02', 'UNKNOWN'])).toBe(
    '2023-11=1 2023-12=null 2024-01=null 2024-02=1 UNKNOWN=1',
  )
})

test('years are spread out only while they are in order, and other numbers never', () => {
  expect(axis('sold.fiscal_year:integer:year', [2020, 2022])).toBe('2020=1 2021=null 2022=1')
  expect(axis('sold.year:integer:year', [2022, 2020])).toBe('2022=1 2020=1')
  expect(axis('film.year:integer', [1, 3])).toBe('1=1 3=1')
})
