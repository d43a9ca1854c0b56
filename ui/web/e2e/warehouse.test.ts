import type { Page } from 'playwright-core'
import { beforeAll, expect, test } from 'vitest'
import { createBakery, HEADER, MARKUP } from './support/bakery'
import { barriers, cells, DESKTOP, open, overflows, PHONE, press, settled, tile, words } from './support/browser'
import { call } from './support/warehouse'

const WAREHOUSE = '/models/bakery/warehouse'

const table = (page: Page, name: string) => cells(page.getByRole('group', { name, exact: true }))
const follow = (page: Page, name: string) => page.getByRole('link', { name, exact: true }).click()
const revenue = async () => (await call('POST', '/models/bakery/query', '{"measures": ["revenue"]}')).rows[0][0]

async function runWith(page: Page, name: string, rows: string) {
  await follow(page, 'Sources')
  await page.locator('[type=file]').setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(HEADER + rows) })
  await page.getByRole('button', { name: `Remove ${name}` }).waitFor()
  await press(page, 'Run now')
}

let yaml: string
beforeAll(async () => void (yaml = await createBakery()))

test.for([
  { colorScheme: 'light', viewport: DESKTOP },
  { colorScheme: 'dark', viewport: PHONE },
] as const)('each page is whole and accessible in $colorScheme at $viewport.width pixels', async (settings) => {
  const page = await open(WAREHOUSE, settings)
  for (const name of ['Overview', 'Model', 'Sources', 'Runs', 'Releases', 'Run 1', 'Tables']) {
    await follow(page, name)
    await settled(page)
    expect.soft([...(await overflows(page)), ...(await barriers(page))], name).toEqual([])
  }
})

test("the diagram leads to a table, and a row to its member's history", async () => {
  const page = await open(WAREHOUSE)
  await expect
    .poll(words(page.getByRole('listitem').filter({ hasText: 'fact_sale' })))
    .toMatch(/4 rows.*shop_tk refers to dim_shop/)
  await follow(page, 'dim_shop')
  await page.getByRole('button', { name: 'history of Mill' }).first().click()
  await expect.poll(table(page, 'Versions')).toEqual([
    ['1', '1 Mar 2024, 00:00:00', '5 Mar 2024, 00:00:00', 'Mill', 'North'],
    ['2', '5 Mar 2024, 00:00:00', 'Current', 'Mill', 'South'],
  ])
  expect(await words(page.getByRole('img', { name: 'Timeline' }))()).toMatch(/^version 1 2 zone North South /)
  expect(await barriers(page)).toEqual([])

  await page.keyboard.press('Escape')
  await press(page, 'Find a member')
  await page.getByRole('searchbox').fill('qú')
  await press(page, 'Quay')
  await expect.poll(words(page.getByRole('dialog'))).toMatch(/^Shop: Quay 1 version /)
})

test('a run accounts for every row, and shows its rejects as text', async () => {
  const page = await open(`${WAREHOUSE}/runs/1`)
  await expect.poll(table(page, 'Row accounts')).toEqual([['sales', '6', '4', '1', '0', '1', '']])
  await expect
    .poll(table(page, 'Rejected rows'))
    .toEqual([['sales', 'sales-1.csv', '7', 'amount', MARKUP, expect.any(String)]])
  expect(await table(page, 'Dimensions')()).toContainEqual(['shop', '4', '4', '0', '0', '0', '0'])
})

test('a viewer is offered nothing that changes the warehouse', async () => {
  const page = await open('/')
  await page.route('**/api/v1/me', (route) =>
    route.fulfill({ json: { name: 'guest', role: 'viewer', signIn: 'none' } }),
  )
  await page.goto(WAREHOUSE)
  for (const name of ['Model', 'Sources']) {
    await follow(page, name)
    await settled(page)
    expect(await page.getByRole('button', { name: /Run|Save|Remove|Forget|Drop/ }).count(), name).toBe(0)
  }
})

test('a mistake is marked where it stands, and the mended model is saved and built', async () => {
  const page = await open(`${WAREHOUSE}/model`, { expected: /412/ })
  const editor = page.getByRole('textbox', { name: 'Model file' })
  await editor.press('ControlOrMeta+End')
  await page.keyboard.insertText('measures: {twice: 2 * revenu}')
  await expect.poll(words(page.getByRole('alert'))).toMatch(/^Line 40, .*Did you mean "revenue"/)
  expect(await page.locator('.cm-lintRange-error').allInnerTexts()).toEqual(['revenu'])
  expect(await page.getByRole('button', { name: 'Save', exact: true }).isDisabled()).toBe(true)

  page.once('dialog', (question) => question.dismiss())
  await follow(page, 'Runs')
  await press(page, 'Go to line 40')
  await page.keyboard.press('ControlOrMeta+ArrowRight')
  await page.keyboard.type('e')
  await page.getByText('The model is valid.').waitFor()

  await call('PUT', '/models/bakery', `${yaml}# Meanwhile\n`, 'application/yaml')
  await press(page, 'Save and run')
  await expect.poll(words(page.getByRole('alert'))).toContain('changed elsewhere')
  await press(page, 'Save and run')
  await page.getByText('Published release 2.').waitFor()
  expect(await (await page.request.get('/api/v1/models/bakery')).text()).toBe(`${yaml}measures: {twice: 2 * revenue}`)
})

test('a failed run says why, and a good one can be rolled back, restored and forgotten', async () => {
  const page = await open(WAREHOUSE)
  await runWith(page, 'sales-2.csv', '\n2024-04-01,Mill,South,Rye,x\n2024-04-02,Mill,South,Rye,y')
  await expect.poll(words(page.getByRole('alert'))).toContain('sales-2.csv line 2')
  await page.getByRole('heading', { name: '2 rejected rows' }).waitFor()

  await follow(page, 'Sources')
  await press(page, 'Remove sales-2.csv')
  await press(page, 'Remove')
  await runWith(page, 'sales-3.csv', '\n2024-04-01,Mill,South,Rye,50000')
  await follow(page, 'Open the dashboard')
  await expect.poll(words(tile(page, 'Total').getByRole('definition'))).toBe('51,234')

  await page.goto(`${WAREHOUSE}/releases`)
  await press(page, 'Roll back to release 1')
  expect(await table(page, 'Tables that change in size')()).toEqual([['fact_sale', '5', '4']])
  await press(page, 'Roll back')
  await expect.poll(revenue).toBe(1234)
  await page.getByRole('button', { name: 'Restore to release' }).first().click()
  await press(page, 'Restore')
  await expect.poll(revenue).toBe(51234)

  await follow(page, 'Sources')
  await press(page, 'Forget sales-1.csv')
  await press(page, 'Forget')
  await expect.poll(revenue).toBe(50000)
})
