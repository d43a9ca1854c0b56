import { expect, test } from 'vitest'
import type { Value } from '@/api/types'
import { MemberColors } from '@/model/colors'
import type { Drawing } from '@/tiles/drawing'
import { answerOf } from '@/tiles/fixtures'
import { toFrame } from '@/tiles/frame'
import { barChart } from './bar'
import type { Chart, ChartInput } from './chart'
import { histogramChart } from './histogram'
import type { ThemeColors } from './themeColors'
import { pieChart } from './pie'

interface Case {
  additive?: boolean
  mayBeCut?: boolean
  largest?: number
}

function input(drawing: Pick<Drawing, 'query' | 'answer' | 'totals'>, given: Case): ChartInput {
  const { additive = true, mayBeCut, largest } = given
  const colors = new MemberColors()
  return {
    drawing: { ...drawing, type: 'bar', title: '', mayBeCut, options: { largest, stacked: true } },
    frame: toFrame(drawing, colors),
    colors,
    theme: {} as ThemeColors,
    width: 600,
    additive,
  }
}

/** The amounts are those of the sizes 1, 2 and so on. */
function parts(amounts: number[], total: number, given: Case = {}): ChartInput {
  const rows = amounts.map((amount, index) => [index + 1, amount])
  const answer = answerOf('size:integer sold:integer', rows)
  const totals = { grand: answerOf('sold:integer', [[total]]) }
  return input({ query: { measures: ['sold'], rows: ['size'] }, answer, totals }, given)
}

function stacks(totals: [number, number], given: Case): ChartInput {
  const cells = 'Mill Rye 50,Mill Bun 20,Mill Pie 5,Quay Rye 9,Quay Pie 1'.split(',').map((cell) => cell.split(' '))
  const byRow: Value[][] = ['Mill', 'Quay'].map((shop, index) => [shop, totals[index] ?? null])
  const query = { measures: ['sold'], rows: ['shop'], columns: ['bread'] }
  const answer = answerOf('shop bread sold:integer', cells)
  return input({ query, answer, totals: { byRow: answerOf('shop sold:integer', byRow) } }, given)
}

/** Each mark's tip, on one line. */
const tips = (chart: Chart) =>
  Array.from({ length: chart.marks }, (_, dataIndex) => {
    const { title, lines } = chart.tip({ seriesIndex: 0, dataIndex })
    return [title, ...lines.flatMap(({ label, value }) => [label, value])].join(' ')
  })
const note = ({ notes = [] }: Chart) => notes.filter(Boolean).join(' ')

test('a pie of some rows gives shares of the whole, and "Others" is all the rest of it', () => {
  const pie = pieChart(parts([30, 20, 6, 4], 1000, { mayBeCut: true, largest: 2 }))
  expect(tips(pie)).toEqual(['1 sold 30 Share 3%', '2 sold 20 Share 2%', 'Others sold 950 Share 95%'])
  expect(note(pie)).toContain('Shares are of the total, 1,000.')
})

test('a part that would be all of "Others" keeps its name', () => {
  const labels = (total: number) =>
    pieChart(parts([5, 3, 2], total, { mayBeCut: true, largest: 2 })).legend?.map(({ label }) => label)
  expect(labels(10)).toEqual(['1', '2', '3'])
  expect(labels(11)).toEqual(['1', '2', 'Others'])
})

test('rounding makes no "Others"', () => {
  expect(pieChart(parts([0.1, 0.2], 0.3)).marks).toBe(2)
})

test.for<[string, ChartInput]>([
  ['overlap', parts([8, 6], 10, { additive: false })],
  ['are cut, and may overlap', parts([3, 2], 10, { additive: false, mayBeCut: true })],
  ['should add up, and do not', parts([3, 2], 10)],
  ['are outweighed by a loss', parts([8, 6, -4], 10)],
])('parts that %s have no shares and no "Others"', ([, given]) => {
  const chart = pieChart(given)
  expect(tips(chart).join()).not.toMatch(/%|Others/)
  expect(note(chart)).toContain('no shares')
})

test('a distinct count has shares where its parts do add up', () => {
  expect(tips(pieChart(parts([6, 4], 10, { additive: false })))[0]).toContain('60%')
})

test('a histogram adds up no averages, and says what a cut took from its bins', () => {
  const averages = histogramChart(parts([8, 6], 7, { additive: false }))
  expect(tips(averages)).toEqual(['1 sold 8', '2 sold 6'])
  expect(note(averages)).toContain('not put in bins')
  expect(note(histogramChart(parts([8, 6], 20, { mayBeCut: true })))).toContain('keeps 14 of 20')
  expect(note(histogramChart(parts([8, 6], 14)))).toBe('')
})

test('"Others" tops a stack up to its total, whichever cells were cut', () => {
  expect(tips(barChart(stacks([75, 10], { largest: 1 })))).toEqual(['Mill Rye 50 Others 25', 'Quay Rye 9 Others 1'])
  expect(tips(barChart(stacks([100, 10], { mayBeCut: true })))).toEqual([
    'Mill Rye 50 Others 25 Bun 20 Pie 5',
    'Quay Rye 9 Pie 1',
  ])
  expect(note(barChart(stacks([100, 10], { mayBeCut: true })))).toContain('cells that the query leaves out')
})

test('parts that overlap are not stacked', () => {
  const chart = barChart(stacks([60, 10], { additive: false, largest: 1 }))
  expect(chart.option.series).toMatchObject([{ stack: undefined }])
  expect(note(chart)).toMatch(/not stacked\. The 1 largest of 3\./)
})
