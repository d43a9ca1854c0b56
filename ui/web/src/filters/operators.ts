import type { Column, Filter, OperatorDescription, Value } from '@/api/types'
import { isNumeric, isTemporal } from '@/model/format'
import type { Schema } from '@/model/release'
import { asText, describe, toFilters, type Choice } from './choice'

type Field = Pick<Column, 'name' | 'type' | 'format'>

/** What the server says of a filter's operator. It refuses one that it lacks, as a mangled address may hold. */
export function operatorOf(op: string, { description }: Schema): OperatorDescription {
  return description.operators.find(({ name }) => name === op) ?? { name: op, label: op, takes: 'value', suits: [] }
}

/** The operators that suit a field or a measure. A measure has no members to list. */
export function operatorsFor(name: string, schema: Schema): OperatorDescription[] {
  const kind = kindOf(schema.column(name))
  return schema.description.operators.filter(
    ({ suits, takes }) => suits.includes(kind) && !(takes === 'list' && schema.measure(name)),
  )
}

/** A filter that still lacks its value. Measures start with a bound, times and fractions with a range, others with a list. */
export function newFilter(name: string, schema: Schema): Filter {
  const column = schema.column(name)
  const isContinuous = isTemporal(column) || (isNumeric(column) && column.type !== 'integer')
  const likeliest = schema.measure(name) ? 'value' : isContinuous ? 'range' : 'list'
  const offered = operatorsFor(name, schema)
  const operator = offered.find(({ takes }) => takes === likeliest) ?? offered[0]
  return { field: name, op: operator?.name ?? '' }
}

export function isComplete(filter: Filter, schema: Schema): boolean {
  return operatorOf(filter.op, schema).takes === 'nothing' || valuesOf(filter).length > 0
}

/** A filter whose value has the shape that its operator takes. */
export function withValues(field: string, { name: op, takes }: OperatorDescription, values: Value[]): Filter {
  if (takes === 'nothing' || !values.length) return { field, op }
  return { field, op, value: takes === 'list' || takes === 'range' ? values : values[0] }
}

/** A filter's value, as the pickers take it. */
export function toChoice(filter: Filter, { takes }: OperatorDescription): Choice {
  const members = valuesOf(filter).map(asText)
  return takes === 'range' ? { from: members[0] ?? undefined, to: members[1] ?? undefined } : members
}

/** `between` with one end open is a bound. Any other range needs both of its ends. */
export function toFilter(field: Field, operator: OperatorDescription, choice: Choice): Filter {
  const filters = toFilters(operandOf(field, operator), choice)
  if (operator.takes !== 'range' || filters.length === 2)
    return withValues(field.name, operator, filters.flatMap(valuesOf))
  const [bound] = Array.isArray(choice) || operator.name !== 'between' ? [] : filters
  return bound ?? withValues(field.name, operator, [])
}

/** The words after a filter's field, such as "not Rye" or "between 1 and 5". */
export function describeFilter(filter: Filter, schema: Schema): string {
  if (!isComplete(filter, schema)) return 'All'
  const operator = operatorOf(filter.op, schema)
  const members = valuesOf(filter).map(asText)
  const groups = operator.takes === 'range' ? members.map((member) => [member]) : [members]
  const values = groups.map((group) => describe(operandOf(schema.column(filter.field), operator), group))
  return `${operator.label.replace(/^is\b/, '')} ${values.join(' and ')}`.trim()
}

/** The field, with the type in which an operator's value is written. */
export const operandOf = (field: Field, { takes }: OperatorDescription): Field =>
  takes === 'text' ? { name: field.name, type: 'text' } : field

function kindOf(field: Field): OperatorDescription['suits'][number] {
  if (isNumeric(field)) return 'number'
  if (isTemporal(field)) return 'time'
  return field.type === 'boolean' ? 'boolean' : 'text'
}

const valuesOf = ({ value }: Filter): Value[] => (value === undefined ? [] : [value].flat())
