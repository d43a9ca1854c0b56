import { expect, test } from 'vitest'
import type { ModelDescription } from '@/api/types'
import { schemaOf } from '@/model/release'
import { titleOf } from './drawing'

const schema = schemaOf({
  measures: [
    { name: 'sales', label: 'Sales' },
    { name: 'profit', label: 'Net profit' },
    { name: 'vat', label: 'VAT' },
  ],
  fields: [
    { name: 'sale_date.year_month', label: 'Sale date year month', role: 'sale_date', period: 'month' },
    { name: 'date.fiscal_year', label: 'Date fiscal year', role: 'date', period: 'fiscal year' },
    { name: 'film.year', label: 'Premiere', role: 'film' },
  ],
} as ModelDescription)

test.for([
  [{ measures: ['sales', 'profit', 'vat'] }, 'Sales, net profit and VAT'],
  [{ measures: ['vat'], rows: ['sale_date.year_month'] }, 'VAT by month of sale date'],
  [{ rows: ['date.fiscal_year'] }, 'Fiscal year'],
  [{ measures: ['vat'], rows: ['film.year'] }, 'VAT by premiere'],
])('a title reads as a phrase: %j is %s', ([query, title]) => {
  expect(titleOf(query as object, schema)).toBe(title)
})
