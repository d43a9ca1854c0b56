import type { Page } from 'playwright-core'
import { beforeAll, expect, test } from 'vitest'
import { createBakery, HEADER } from './support/bakery'
import { barriers, cells, choose, open, overflows, PHONE, press, settled, tile, words } from './support/browser'
import { load } from './support/warehouse'

const EXPLORER = '/models/bakery/explorer'
const BY_ZONE = { measures: ['revenue'], rows: ['shop.zone'], totals: true }

const asking = (query: object) => `${EXPLORER}?q=${encodeURIComponent(JSON.stringify({ type: 'pivot', query }))}`
const result = (page: Page) => page.getByRole('region', { name: 'Result' })
const lines = (page: Page) => async () => (await cells(result(page))()).map((row) => row.join(' ').trim())

let yaml: string
beforeAll(async () => void (yaml = await createBakery()))

test('a measure, a hierarchy and a column make a pivot with subtotals, which folds and swaps its axes', async () => {
  const page = await open(EXPLORER)
  await press(page, 'Revenue')
  await page.getByRole('button', { name: /place hierarchy$/i }).click()
  await press(page, 'Add Bread to the columns')
  await expect
    .poll(lines(page))
    .toEqual([
      'North 200 1,000 1,200',
      'Mill  1,000 1,000',
      'Quay 200  200',
      'South 30 4 34',
      'Hill  4 4',
      'Mill 30  30',
      'Total 230 1,004 1,234',
    ])
  expect(await barriers(page)).toEqual([])

  await press(page, 'Collapse all')
  await press(page, 'Rows of South')
  await expect
    .poll(async () => (await cells(result(page))()).map(([name]) => name))
    .toEqual(['North', 'South', 'Hill', 'Mill', 'Total'])

  await press(page, 'Remove Shop')
  await press(page, 'Swap axes')
  const swapped = ['Bun 200 30 230', 'Rye 1,000 4 1,004', 'Total 1,200 34 1,234']
  await expect.poll(lines(page)).toEqual(swapped)
  await page.reload()
  await expect.poll(lines(page)).toEqual(swapped)
  await page.goBack()
  await expect.poll(lines(page)).toContain('North 200 1,000 1,200')
})

test('facts are described as it was, as it is, or as of a moment', async () => {
  const page = await open(asking(BY_ZONE))
  await expect.poll(lines(page)).toEqual(['North 1,200', 'South 34', 'Total 1,234'])
  await press(page, 'As it is')
  await expect.poll(lines(page)).toEqual(['North 200', 'South 1,034', 'Total 1,234'])
  await press(page, 'As of Latest')
  await page.getByLabel('Leave out facts after').fill('2024-03-03T00:00')
  await press(page, 'Apply')
  await expect.poll(lines(page)).toEqual(['North 1,200', 'Total 1,200'])
})

test('a field is dragged to a shelf, and members and measures are filtered', async () => {
  const page = await open(asking({ measures: ['revenue'] }))
  const shelf = (name: string) => page.getByRole('group', { name, exact: true })
  await page.getByRole('button', { name: 'Shop', exact: true }).dragTo(shelf('Rows'))
  await expect.poll(lines(page)).toEqual(['Hill 4', 'Mill 1,030', 'Quay 200'])

  await press(page, 'Filter by Zone')
  await page.getByRole('option', { name: 'South' }).click()
  await expect.poll(lines(page)).toEqual(['Hill 4', 'Mill 30'])
  await page.getByLabel('Condition').selectOption('is not')
  await expect.poll(lines(page)).toEqual(['Mill 1,000', 'Quay 200'])
  await page.keyboard.press('Escape')

  await press(page, 'Options for Revenue')
  await page.getByRole('menuitem', { name: 'Filter' }).click()
  await page.getByLabel('Value').fill('200')
  await press(page, 'Apply')
  await expect.poll(lines(page)).toEqual(['Mill 1,000'])

  await page.getByRole('button', { name: /above 200/ }).click()
  await page.getByLabel('Value').fill('199.999999999999999')
  await press(page, 'Apply')
  await expect.poll(lines(page), { message: 'no digit is rounded' }).toEqual(['Mill 1,000', 'Quay 200'])
})

test('a limit keeps whole rows in the order of their totals, also in a saved tile, and a pie keeps the whole', async () => {
  const query = { measures: ['revenue'], rows: ['shop.name'], columns: ['bread'], totals: true, limit: 2 }
  const firstTwo = ['Mill 30 1,000 1,030', 'Quay 200  200', 'Total 230 1,004 1,234']
  const page = await open(asking(query))
  await expect.poll(lines(page)).toEqual(firstTwo)
  expect(await words(result(page).getByRole('status'))()).toMatch(/totals/i)

  await press(page, 'Pie')
  await expect.poll(words(result(page).getByRole('list', { name: 'Legend' }))).toBe('Mill 1,030 Quay 200 Others 4')
  await page.goBack()

  await press(page, 'Save to a dashboard')
  await page.getByLabel('Title').fill('The first two')
  await press(page, 'Save')
  const saved = tile(page, 'The first two')
  await expect.poll(async () => (await cells(saved)()).map((row) => row.join(' '))).toEqual(firstTwo)
  expect(await words(saved)()).toMatch(/totals/i)
})

test("a dashboard's tile opens in the explorer, where every type draws it or says what it needs", async () => {
  const page = await open('/models/bakery')
  await choose(page, 'By zone', 'Open in explorer')
  await expect.poll(words(result(page).getByRole('heading'))).toBe('Revenue by zone')
  const needs: Record<string, string> = {}
  for (const type of await page.getByRole('group', { name: 'Draw as' }).getByRole('button').all()) {
    await type.click()
    await settled(page)
    for (const need of await result(page).locator('.state').allInnerTexts()) needs[await type.innerText()] = need
  }
  expect(needs).toEqual({
    Heatmap: 'This needs a field in the columns.',
    Scatter: 'This needs two measures.',
    Histogram: 'This needs a number first in the rows.',
    Leaders: 'This needs a field in the columns.',
    Versions: "This needs a dimension's key in the rows.",
  })
})

test('on a phone, in the dark, the fields are chosen in a dialog', async () => {
  const page = await open(EXPLORER, { viewport: PHONE, colorScheme: 'dark' })
  await press(page, 'Measures and fields')
  await press(page, 'Revenue')
  await page.getByRole('searchbox').fill('brea')
  await press(page, 'Bread')
  expect(await barriers(page)).toEqual([])
  await press(page, 'Done')
  await expect.poll(lines(page)).toEqual(['Bun 230', 'Rye 1,004', 'Total 1,234'])
  expect([...(await overflows(page)), ...(await barriers(page))]).toEqual([])
})

test('an address with hundreds of members in a filter opens', async () => {
  const value = ['Rye', ...Array.from({ length: 500 }, (_, index) => `Loaf ${index}`)]
  const page = await open(asking({ ...BY_ZONE, filters: [{ field: 'bread', op: 'in', value }] }))
  await expect.poll(lines(page)).toContain('Total 1,004')
})

test('a name that the model lacks is explained, and can be removed', async () => {
  const page = await open(asking({ ...BY_ZONE, columns: ['bred'] }), { expected: /status of 400/ })
  await expect.poll(words(page.getByRole('alert'))).toContain('"bread"')
  await press(page, 'Remove bred')
  await expect.poll(lines(page)).toContain('Total 1,234')
})

test("a saved tile is on its dashboard, and the model's file has only gained lines", async () => {
  const page = await open(
    asking({ ...BY_ZONE, history: 'current', filters: [{ field: 'bread', op: 'in', value: ['Rye'] }] }),
  )
  await press(page, 'Save to a dashboard')
  await page.getByLabel('Title').fill('Rye: "today" #1')
  expect(await barriers(page)).toEqual([])
  await press(page, 'Save')
  await expect.poll(cells(tile(page, 'Rye: "today" #1'))).toEqual([
    ['South', '1,004'],
    ['Total', '1,004'],
  ])
  const saved = await (await page.request.get('/api/v1/models/bakery')).text()
  expect(saved.slice(0, yaml.length)).toBe(yaml)
})

test('a pivot of 20,000 rows starts folded, draws only the rows in view, and can be cut to its top', async () => {
  const rows = Array.from(
    { length: 20_000 },
    (_, index) => `2024-04-01,Stall,West,Loaf ${10_000 + index},${[9, 8, 7][index] ?? 1}`,
  )
  await load('bakery', { 'sales-2.csv': [HEADER, ...rows].join('\n') })
  const page = await open(asking({ ...BY_ZONE, rows: ['shop.zone', 'bread'] }))
  await expect.poll(lines(page)).toEqual(['North 1,200', 'South 34', 'West 20,021', 'Total 21,255'])
  await press(page, 'Expand all')
  await result(page)
    .locator('.table-scroll')
    .evaluate((scroller) => scroller.scrollTo(0, scroller.scrollHeight))
  await expect.poll(lines(page)).toContain('Loaf 29999 1')
  expect((await lines(page)()).length).toBeLessThan(150)

  await press(page, 'Options for Revenue')
  await page.getByRole('menuitem', { name: 'Keep the top 3 per zone' }).click()
  await expect
    .poll(async () => (await lines(page)()).filter((line) => line.startsWith('Loaf')))
    .toEqual(['Loaf 10000 9', 'Loaf 10001 8', 'Loaf 10002 7'])
})
