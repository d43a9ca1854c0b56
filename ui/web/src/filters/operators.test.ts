import { expect, test } from 'vitest'
import type { Filter } from '@/api/types'
import { SHOPS } from '@/tiles/fixtures'
import { describeFilter, newFilter, operatorOf, operatorsFor, toChoice, toFilter } from './operators'

test.for<[Filter, string]>([
  [{ field: 'year', op: 'in', value: [1, null] }, '1, (none)'],
  [{ field: 'year', op: 'between', value: [1, 2] }, 'between 1 and 2'],
  [{ field: 'year', op: 'gt', value: '9007199254740993' }, 'above 9007199254740993'],
  [{ field: 'year', op: 'is_null' }, 'empty'],
  [{ field: 'counted.date', op: 'during', value: '2024-03' }, 'during 2024-03'],
])('the filter %j passes through its picker unchanged, and reads "%s"', ([filter, words]) => {
  const operator = operatorOf(filter.op, SHOPS)
  expect(toFilter(SHOPS.column(filter.field), operator, toChoice(filter, operator))).toEqual(filter)
  expect(describeFilter(filter, SHOPS)).toBe(words)
})

test('a range with one open end is a bound', () => {
  const filter = toFilter(SHOPS.column('year'), operatorOf('between', SHOPS), { to: '2024' })
  expect(filter).toEqual({ field: 'year', op: 'le', value: 2024 })
})

test('a field is offered the operators that the description says suit it, whatever their names', () => {
  const offered = (name: string) => operatorsFor(name, SHOPS).map((operator) => operator.name)
  expect(offered('shop')).toEqual(['in', 'is_null'])
  expect(offered('counted.date')).toContain('during')
  expect(offered('sold')).toEqual(['between', 'gt', 'is_null'])
})

test('a new filter starts with the likeliest operator', () => {
  const names = ['shop', 'year', 'counted.date', 'sold']
  expect(names.map((name) => newFilter(name, SHOPS).op)).toEqual(['in', 'in', 'between', 'gt'])
})
