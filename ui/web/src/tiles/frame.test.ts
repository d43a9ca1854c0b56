import { expect, test } from 'vitest'
import { MemberColors } from '@/model/colors'
import { answerOf } from './fixtures'
import { isTooSparse, toFrame } from './frame'
import { hemicycle } from './hemicycle'
import { leadStreaks } from './leadStreaks'

const frame = toFrame(
  {
    query: { measures: ['points'], rows: ['round'], columns: ['team'] },
    answer: answerOf('round:integer team points:integer', [
      [1, 'Ash', 1],
      [1, 'Elm', 2],
      [1, 'Oak', 0],
      [2, 'Ash', 3],
      [2, 'Elm', 3],
      [3, 'Ash', 9],
      [3, 'Elm', 4],
      [3, 'Oak', 1],
      [4, 'Ash', 9],
      [4, 'Elm', 5],
    ]),
  },
  new MemberColors(),
)

test('series come largest first, with a gap where there is no cell', () => {
  expect(frame.series.map(({ label, numbers }) => [label, numbers])).toEqual([
    ['Ash', [1, 3, 9, 9]],
    ['Elm', [2, 3, 4, 5]],
    ['Oak', [0, null, 1, null]],
  ])
})

const AVERAGES = answerOf('shop fruit price:double', [
  ['Quay', 'Plum', 4],
  ['Quay', 'Pear', 4],
  ['Mill', 'Plum', 1],
  ['Hill', 'Fig', 6],
])
const BY_FRUIT = { measures: ['price'], rows: ['shop'], columns: ['fruit'] }

test('ordered by a measure, categories follow their totals and not the sums of their cells', () => {
  const byRow = answerOf('shop price:double', [
    ['Hill', 6],
    ['Quay', 4],
    ['Mill', 1],
  ])
  const drawing = { query: { ...BY_FRUIT, order: ['-price'] }, answer: AVERAGES, totals: { byRow } }
  expect(toFrame(drawing, new MemberColors()).categories.map(({ label }) => label)).toEqual(['Hill', 'Quay', 'Mill'])
})

test('series that do not add up come in the order of their totals', () => {
  const byColumn = answerOf('fruit price:double', [
    ['Fig', 6],
    ['Pear', 4],
    ['Plum', 2.5],
  ])
  const { series } = toFrame({ query: BY_FRUIT, answer: AVERAGES, totals: { byColumn } }, new MemberColors())
  expect(series.map(({ label }) => label)).toEqual(['Fig', 'Pear', 'Plum'])
})

test('identifiers by identifiers are refused before their grid is made', () => {
  const query = { measures: ['n'], rows: ['order'], columns: ['buyer'] }
  const answer = (buyers: number) =>
    answerOf(
      'order buyer n',
      Array.from({ length: 5000 }, (_, id) => [id, id % buyers, 1]),
    )
  expect([10, 5000].map((buyers) => isTooSparse(query, answer(buyers)))).toEqual([false, true])
})

test('a streak lasts while one series leads, and a tie has no leader', () => {
  expect(leadStreaks(frame).map(({ leader, from, length }) => [leader?.label, from.label, length])).toEqual([
    ['Elm', '1', 1],
    [undefined, '2', 1],
    ['Ash', '3', 2],
  ])
})

test('a time with no numbers is no tie', () => {
  const gapped = { ...frame, series: frame.series.map((one) => ({ ...one, numbers: one.numbers.with(1, null) })) }
  expect(leadStreaks(gapped).map(({ leader }) => leader?.label)).toEqual(['Elm', 'Ash'])
})

test('a chamber of any size has that many seats, and no two touch', () => {
  for (let count = 1; count <= 700; count += count < 60 ? 1 : 37) {
    const { seats, radius } = hemicycle(count)
    const gaps = seats.map((one, at) =>
      Math.min(...seats.slice(0, at).map(({ x, y }) => Math.hypot(one.x - x, one.y - y))),
    )
    expect(seats).toHaveLength(count)
    expect(Math.min(...gaps), `${count} seats`).toBeGreaterThan(2 * radius)
  }
})
