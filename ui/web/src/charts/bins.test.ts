import { expect, test } from 'vitest'
import { toBins } from './bins'
import { classBreaks } from './classBreaks'

const once = (values: number[]) => values.map((value) => ({ value, weight: 1 }))

test('every value falls in the one bin whose bounds hold it', () => {
  let seed = 7
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647
  for (let round = 0; round < 100; round++) {
    const values = Array.from({ length: 1 + round }, () => Math.round((random() - 0.3) ** 3 * 1e5) / 10 ** (round % 5))
    const bins = toBins(once(values), 20)
    expect(bins.length).toBeLessThanOrEqual(24)
    expect(bins.flatMap((bin) => bin.points)).toHaveLength(values.length)
    for (const { from = -Infinity, to = Infinity, points } of bins) {
      expect(points.filter(({ value }) => value < from || value >= to)).toEqual([])
    }
  }
})

test('an outlier gets an open bin, and does not widen the others', () => {
  const bins = toBins(once([...Array(100).keys(), 1e9]), 10)
  expect(bins[0]).toMatchObject({ from: 0, to: 10 })
  expect(bins.at(-1)).toMatchObject({ from: 100, to: undefined, points: [{ value: 1e9 }] })
})

test('shades are cut at round numbers between clusters, and equal numbers need none', () => {
  expect(classBreaks([1, 1, 1, 2, 2, 3, 478, 490, 12345, 12400], 3)).toEqual([470, 12000])
  expect(classBreaks([-30, -29, 0, 0.5], 2)).toEqual([0])
  expect(classBreaks([5, 5], 6)).toEqual([])
})
