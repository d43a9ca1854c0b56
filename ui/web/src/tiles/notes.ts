import type { Query } from '@/api/types'
import type { Schema } from '@/model/release'
import { keyName } from '@/model/sortKey'
import type { Drawing } from './drawing'
import { hasMeasureFilter } from './totals'

/** What a reader must know so as not to misread a drawing, wherever it is shown. */
export function notesOf({ type, query, answer }: Pick<Drawing, 'type' | 'query' | 'answer'>, schema: Schema): string[] {
  const { rows = [], columns = [], top, limit } = query
  const isGrid = rows.length > 0 && columns.length > 0 && !['table', 'cards', 'figure'].includes(type)
  const first = `Only the first ${answer.rows.length.toLocaleString()}`
  const keepsWholeRows =
    !top || (top.of?.length && [...top.of, ...(top.per ?? [])].every((field) => rows.includes(field)))
  const lacksCells = answer.truncated || !keepsWholeRows || hasMeasureFilter(query, schema)
  // A chart says for itself that it has a limit, and figures are not taken for a whole list.
  const needsCount = answer.rows.length !== limit || ['pivot', 'table', 'cards', 'map', 'timeline'].includes(type)
  return [
    top?.of?.length && `${describeTop(top, schema)}, with any ties.`,
    answer.truncated && isGrid && `${first} cells are shown, so a gap may hide a value, and whole rows may be missing.`,
    answer.truncated && !isGrid && needsCount && `${first} rows are shown.`,
    isGrid &&
      lacksCells &&
      ['map', 'timeline'].includes(type) &&
      'A leader is the highest of the cells that the query keeps.',
    ...answer.notes,
  ].filter((note) => typeof note === 'string')
}

/** Such as "Highest 3 by Revenue per Zone". */
export function describeTop({ n, by = '', per = [] }: NonNullable<Query['top']>, { label, measure }: Schema): string {
  const name = keyName(by)
  const [highest, lowest] = !name || measure(name) ? ['Highest', 'Lowest'] : ['Last', 'First']
  const words = [by === name ? highest : lowest, n.toLocaleString(), name && `by ${label(name)}`]
  return [...words, per.length && `per ${per.map(label).join(', ')}`].filter(Boolean).join(' ')
}
