import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { withInputLike, withPattern } from './inputs'

const JUNE = { source: 'sales', input: 0, pattern: 'june.csv' }
const NAME = `july: "#1", [x].csv`
const LAYOUTS = [
  'sources:\n  sales: {inputs: [{file: june.csv, sheet: A}], key: [id]} # mine\n',
  'sources:\n  sales:\n    inputs:\n      - {file: "june.csv", sheet: A} # mine\n    key: [id]\n',
  'sources:\r\n  sales:\r\n    inputs:\r\n    - file: june.csv # mine\r\n      sheet: A\r\n\r\n    # why\r\n    key: [id]',
]

test.for(LAYOUTS)('an input takes another pattern, and the rest stays: %j', (yaml) => {
  expect(withPattern(yaml, JUNE, '*.csv')).toBe(yaml.replace(/"?june.csv"?/, '"*.csv"'))
})

test.for(LAYOUTS)("a further input has the first one's options: %j", (yaml) => {
  const changed = withInputLike(yaml, JUNE, NAME)
  expect(parse(changed).sources.sales).toEqual({
    inputs: [
      { file: 'june.csv', sheet: 'A' },
      { file: NAME, sheet: 'A' },
    ],
    key: ['id'],
  })
  expect(changed).toContain('# mine')
})

test('an input that was changed meanwhile is left alone', () => {
  expect(() => withPattern('sources: {sales: {inputs: [{file: may.csv}]}}', JUNE, '*.csv')).toThrow('has changed')
})
