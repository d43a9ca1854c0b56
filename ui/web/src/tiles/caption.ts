import type { Query } from '@/api/types'
import { describeFilter } from '@/filters/operators'
import { fieldFormat } from '@/model/format'
import type { Schema } from '@/model/release'

/** What a picture must say for itself once it has left its page: its filters, its moment and its origin. */
export function captionOf({ filters = [], asOf }: Query, schema: Schema): string[] {
  const { label, description } = schema
  const narrowed = filters.map((filter) => `${label(filter.field)}: ${describeFilter(filter, schema)}`)
  const moment = asOf ? [`As of ${fieldFormat({ type: 'timestamp' })(asOf)}`] : []
  return [...narrowed, ...moment, `${description.label}, release ${description.release}`]
}
