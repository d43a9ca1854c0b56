import type { Page } from 'playwright-core'
import { beforeEach, expect, test } from 'vitest'
import { barriers, cells, open, press, words } from './support/browser'
import { call, create, load } from './support/warehouse'

const YAML = `name: kiosk
sources:
  sales:
    inputs:
      - file: sales-06.csv
facts:
  sale: {source: sales, attributes: [paper], measures: {revenue: {sum: amount}}}
`
const SOURCES = '/models/kiosk/warehouse/sources'

const csv = (...rows: string[]) => ['paper,amount', ...rows].join('\n')
const drop = (page: Page, name: string, text: string) =>
  page.locator('[type=file]').setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(text) })
const facts = (page: Page) => cells(page.getByRole('group', { name: 'Facts', exact: true }))

beforeEach(async () => {
  await create('kiosk', YAML)
  await load('kiosk', { 'sales-06.csv': csv('Post,1', 'Mail,2', 'Echo,3') })
})

test("next month's file is named by the run, and joins the source that it fits", async () => {
  await load('kiosk', { 'sales-07.csv': csv('Post,10') })
  const page = await open('/models/kiosk/warehouse/runs/2')
  await page.getByText('No input matches the upload sales-07.csv').waitFor()
  await press(page, 'Add to sales: sales-07.csv')
  expect(await barriers(page)).toEqual([])
  await press(page, 'Change and run')
  await expect.poll(facts(page)).toEqual([['sale', '4', '1', '0', '0', '0', 'None']])

  await page.goto(SOURCES)
  await press(page, 'Remove sales-06.csv')
  await expect.poll(words(page.getByRole('dialog'))).toContain("The next run drops the file's 3 rows")
})

test('a file replaces an upload only when asked, and the run counts the rows that went', async () => {
  const page = await open(SOURCES)
  const before = await call('GET', '/models/kiosk/files')
  await drop(page, 'sales-06.csv', csv('Post,1', 'Star,9'))
  await press(page, 'Cancel')
  expect(await call('GET', '/models/kiosk/files')).toEqual(before)

  await drop(page, 'sales-06.csv', csv('Post,1', 'Star,9'))
  await press(page, 'Replace')
  await press(page, 'Run now')
  await expect.poll(facts(page)).toEqual([['sale', '2', '1', '0', '2', '0', 'None']])
})

test('a tile lands although another save gets in between its read and its write', async () => {
  const page = await open('/models/kiosk/explorer', { expected: /412/ })
  let isFirst = true
  await page.route('**/api/v1/models/kiosk', async (route) => {
    if (route.request().method() === 'PUT' && isFirst) {
      isFirst = false
      await call('PUT', '/models/kiosk', `${YAML}label: Meanwhile\n`, 'application/yaml')
    }
    await route.continue()
  })
  await page.getByRole('button', { name: 'Revenue' }).first().click()
  await press(page, 'Save to a dashboard')
  await page.getByLabel('Title').fill('Takings')
  await press(page, 'Save')
  await page.getByRole('region', { name: 'Takings' }).waitFor()

  expect(await (await page.request.get('/api/v1/models/kiosk')).text()).toMatch(/label: Meanwhile.*title: Takings/s)
})
