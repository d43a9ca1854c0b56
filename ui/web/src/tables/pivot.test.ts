import { expect, test } from 'vitest'
import { answerOf } from '@/tiles/fixtures'
import { headerRow, toPivot, visibleColumns, visibleRows } from './pivot'

const pivot = toPivot({
  query: { measures: ['buyers'], rows: ['zone', 'shop'], columns: ['year'], totals: true },
  answer: answerOf(
    'zone shop year:integer buyers:integer',
    [
      ['North', 'Mill', 2024, 5],
      ['North', null, 2023, 4],
    ],
    [
      {
        rolledUp: ['shop'],
        rows: [
          ['North', null, 2023, 40],
          ['North', null, 2024, 50],
        ],
      },
      { rolledUp: ['shop', 'year'], rows: [['North', null, null, 7]] },
    ],
  ),
})
const columns = visibleColumns(pivot.columns, true)

test("subtotals are the server's, and are not mistaken for a member that is null", () => {
  const rows = visibleRows(pivot.rows, () => true)
  expect(rows.map((row) => [row.label, ...columns.map((column) => pivot.at(row, column)?.[0])])).toEqual([
    ['North', 40, 50, 7],
    ['Mill', undefined, 5, undefined],
    ['(none)', 4, undefined, undefined],
  ])
})

test('a closed group hides its rows', () => {
  expect(visibleRows(pivot.rows, () => false).map((row) => row.label)).toEqual(['North'])
})

test('columns are sorted, and their total comes last', () => {
  const labels = pivot.columnFields.flatMap((field) => headerRow(columns, field, 0).map((cell) => cell.label))
  expect(labels).toEqual(['2023', '2024', 'Total'])
})

test('ordered by a measure, rows follow their totals and not their largest cell', () => {
  const cells = [
    ['Mill', 2023, 5],
    ['Quay', 2023, 4],
    ['Quay', 2024, 4],
  ]
  const totals = [
    {
      rolledUp: ['year'],
      rows: [
        ['Mill', null, 5],
        ['Quay', null, 8],
      ],
    },
  ]
  const query = { measures: ['sold'], rows: ['shop'], columns: ['year'], order: ['-sold'], totals: true }
  const { rows } = toPivot({ query, answer: answerOf('shop year:integer sold:integer', cells, totals) })
  expect(rows.children.map((row) => row.label)).toEqual(['Quay', 'Mill'])
})
