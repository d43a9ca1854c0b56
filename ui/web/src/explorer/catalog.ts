import type { ModelDescription, Query } from '@/api/types'
import { groupBy } from '@/kit/groupBy'
import { plain } from '@/kit/plain'
import { inWords } from '@/kit/words'
import { fieldsOf } from './exploration'

/** Something that can be put in a query: a measure, a field, or the levels of a hierarchy. */
export interface Entry {
  kind: 'measure' | 'field' | 'hierarchy'
  label: string
  names: string[]
  description?: string
}

export interface Group {
  label: string
  entries: Entry[]
}

/** The measures by their fact, and the fields by their role, each role's hierarchies first. */
export function catalogOf(model: ModelDescription): { measures: Group[]; fields: Group[] } {
  const factLabel = (fact = '') => model.tables.find(({ name }) => name === `fact_${fact}`)?.label ?? inWords(fact)
  const measures = groupBy(model.measures, ({ definition, facts }) =>
    definition === 'calculated' ? 'Calculated' : factLabel(facts[0]),
  )
  const withDetailsLast = model.fields.toSorted((one, other) => Number(!one.role) - Number(!other.role))
  const fields = groupBy(withDetailsLast, ({ role }) => role ?? '')
  const single = (kind: Entry['kind'], one: { name: string; label: string; description?: string }): Entry => ({
    kind,
    label: one.label,
    names: [one.name],
    description: one.description,
  })
  const hierarchies = (role: string) =>
    model.hierarchies
      .filter(({ name }) => name.slice(0, Math.max(0, name.lastIndexOf('.'))) === role)
      .map(({ label, levels }): Entry => {
        const description = levels.map((level) => labelOf(model, level)).join(' › ')
        return { kind: 'hierarchy', label, names: levels, description }
      })
  return {
    measures: [...measures].map(([label, all]) => ({ label, entries: all.map((one) => single('measure', one)) })),
    fields: [...fields].map(([role, all]) => ({
      label: role ? role.split('.').map(inWords).join(' › ') : 'Details',
      entries: [...hierarchies(role), ...all.map((one) => single('field', one))],
    })),
  }
}

/** The entries that have every word of the search in their group, their label or their name. */
export function searched(groups: Group[], search: string): Group[] {
  const words = search.split(/\s+/).map(plain)
  const matches = (group: Group, entry: Entry) =>
    words.every((word) => [group.label, entry.label, ...entry.names].some((text) => plain(text).includes(word)))
  return groups
    .map((group) => ({ ...group, entries: group.entries.filter((entry) => matches(group, entry)) }))
    .filter((group) => group.entries.length)
}

/** Why these names cannot join a query, or nothing if they can. */
export function whyIncompatible(model: ModelDescription, query: Query, names: string[]): string | undefined {
  const filtered = query.filters?.map((filter) => filter.field) ?? []
  const used = [...fieldsOf(query), ...filtered, ...names].filter((name) => model.fields.some((f) => f.name === name))
  const wanted = [...(query.measures ?? []), ...names]
  for (const measure of model.measures.filter(({ name }) => wanted.includes(name))) {
    const isNew = names.includes(measure.name)
    const lacking = used.find((field) => (isNew || names.includes(field)) && !measure.fields.includes(field))
    if (lacking) return `${measure.label} cannot be split by ${labelOf(model, lacking)}.`
  }
  return undefined
}

/** The level below a field in one of its hierarchies, unless the query has it already. */
export function nextLevel(model: ModelDescription, query: Query, field: string): string | undefined {
  return model.hierarchies
    .map(({ levels }) => (levels.includes(field) ? levels[levels.indexOf(field) + 1] : undefined))
    .find((level) => level && !fieldsOf(query).includes(level) && !whyIncompatible(model, query, [level]))
}

/** Queries to start from: each fact's first measure, by the top of a hierarchy or else by a text field. */
export function starterQueries(model: ModelDescription): Query[] {
  const isCalendar = (name = '') => model.fields.some((field) => field.name === name && field.calendar)
  const tops = model.hierarchies.flatMap(({ levels }) => levels.slice(0, 1))
  const texts = model.fields.filter(({ type, calendar }) => type === 'text' && !calendar).map(({ name }) => name)
  const candidates = [...tops.filter((name) => !isCalendar(name)), ...texts, ...tops]
  const byFact = groupBy(model.measures, ({ facts }) => facts[0])
  return [...byFact.values()]
    .flatMap((measures) => measures.slice(0, 1))
    .map(({ name, fields }) => ({
      measures: [name],
      rows: candidates.filter((field) => fields.includes(field)).slice(0, 1),
      totals: true,
    }))
}

const labelOf = (model: ModelDescription, name: string) => model.fields.find((f) => f.name === name)?.label ?? name
