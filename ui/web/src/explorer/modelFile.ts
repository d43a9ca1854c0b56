import { Document, isAlias, isCollection, isMap, isNode, isScalar, isSeq, parseDocument, visit, type Node } from 'yaml'
import type { Filter } from '@/api/types'
import { inWords } from '@/kit/words'
import { compact, type Exploration } from './exploration'

/** A dashboard or a page. One that the model lacks is added with this label. */
export interface Place {
  name: string
  label: string
}

export interface NewTile extends Exploration {
  title: string
  width: number
}

type Labelled = Record<string, { label?: string; pages?: Labelled } | null>

const WRITING = { lineWidth: 0, flowCollectionPadding: false }

// Every scalar stays the text that was typed, as it does on the server.
const read = (yaml: string) => parseDocument(yaml, { schema: 'failsafe' })

export function dashboardsOf(yaml: string): (Place & { pages: Place[] })[] {
  const places = (all: Labelled | undefined) =>
    Object.entries(all ?? {}).map(([name, one]) => ({ name, label: one?.label ?? inWords(name), pages: one?.pages }))
  const { dashboards }: { dashboards?: Labelled } = read(yaml).toJS()
  return places(dashboards).map((dashboard) => ({ ...dashboard, pages: places(dashboard.pages) }))
}

/** A place for a label, under a name that none of its neighbours has. */
export function newPlace(label: string, neighbours: Place[]): Place {
  const words = label.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()
  const stem = (words.match(/[a-z][a-z\d]*|(?<=[a-z].*)\d+/g) ?? ['saved']).join('_').slice(0, 40)
  const squeezed = (name: string) => name.toLowerCase().replaceAll('_', '')
  let name = stem
  for (let n = 2; neighbours.some((other) => squeezed(other.name) === squeezed(name)); n++) name = `${stem}_${n}`
  return { name, label }
}

/**
 * The model with a tile at the end of a page. Lines are only added, so the file keeps its comments and its layout.
 * Where the page is written in flow style, the file is laid out anew and keeps its comments.
 */
export function withTile(yaml: string, dashboard: Place, page: Place, tile: NewTile): string {
  const { type, title, width, options, query } = tile
  const filters = query.filters?.flatMap(withoutNull)
  const tiles = [{ type, title, width, ...compact({ ...options }), query: compact({ ...query, filters }) }]
  const pages = { [page.name]: { label: page.label, tiles } }
  const dashboards = { [dashboard.name]: { label: dashboard.label, pages } }
  const path = ['dashboards', dashboard.name, 'pages', page.name, 'tiles']
  const additions = [{ dashboards }, dashboards, { pages }, pages, { tiles }, tiles]

  const document = read(yaml)
  const nodeAt = (depth: number) => document.getIn(path.slice(0, depth), true)
  const depth = additions.findLastIndex((_, index) => isCollection(nodeAt(index)))
  const holder = nodeAt(depth)
  const obstacle = depth < path.length ? nodeAt(depth + 1) : undefined
  if (isAlias(obstacle) || (isMap(holder) && holder.has('<<'))) {
    throw new Error('That page is written with a YAML alias. Save the tile to another page, or edit the model.')
  }
  const addition = write(additions[depth])
  if (isCollection(holder) && !holder.flow && !obstacle) return append(yaml, holder, addition, !depth)

  const parsed = read(addition).contents
  if (isSeq(holder) && isSeq(parsed)) holder.items.push(...parsed.items)
  else if (isMap(holder) && isMap(parsed)) {
    const commentBefore = isNode(obstacle) ? (obstacle.comment ?? obstacle.commentBefore) : undefined
    holder.set(path[depth], Object.assign(parsed.items[0]?.value ?? {}, { commentBefore }))
  }
  return document.toString(WRITING)
}

/** As `withTile`, for one tile that may take several tries: it replaces what an earlier try added. */
export function tileAdder(): typeof withTile {
  const originals = new Map<string, string>()
  return (yaml, ...addition) => {
    const original = originals.get(yaml) ?? yaml
    const changed = withTile(original, ...addition)
    originals.set(changed, original)
    return changed
  }
}

/** A model would read a null among a filter's values as the word "null". */
function withoutNull(filter: Filter): Filter[] {
  const { field, op, value } = filter
  if (!Array.isArray(value) || !value.includes(null)) return [filter]
  const others = value.length > 1 ? [{ ...filter, value: value.filter((member) => member !== null) }] : []
  if (op === 'not_in') return [...others, { field, op: 'not_null' }]
  if (op === 'in' && !others.length) return [{ field, op: 'is_null' }]
  throw new Error(`A tile cannot keep both “(none)” and other values of ${field}. Filter with “is not” instead.`)
}

function write(addition: unknown): string {
  const document = new Document(addition)
  visit(document, {
    Pair(_, { key, value }) {
      if (!isScalar(key) || key.value !== 'query' || !isMap(value) || value.has('label')) return
      for (const part of value.items) if (isCollection(part.value)) part.value.flow = true
    },
  })
  return document.toString(WRITING)
}

/** Adds lines to a block collection, after the line on which its last value ends. */
function append(yaml: string, holder: Node, lines: string, spaced: boolean): string {
  const start = holder.range?.[0] ?? 0
  const before = yaml.slice(yaml.lastIndexOf('\n', start) + 1, start)
  const indent = ' '.repeat(before.replace('\uFEFF', '').length)
  const last = yaml.slice(0, endOf(holder)).trimEnd().length
  const end = last + yaml.slice(last).search(/\r?\n|$/)
  const added = [...(spaced ? [''] : []), ...lines.trimEnd().split('\n')].map((line) => line && indent + line)
  return [yaml.slice(0, end), ...added].join(yaml.includes('\r\n') ? '\r\n' : '\n') + yaml.slice(end)
}

/** A block collection's own range also takes in the comments after it, which may be about what follows. */
function endOf(node: unknown): number {
  if (isMap(node) && !node.flow) return Math.max(endOf(node.items.at(-1)?.key), endOf(node.items.at(-1)?.value))
  if (isSeq(node) && !node.flow) return endOf(node.items.at(-1))
  return (isNode(node) && node.range?.[1]) || 0
}
