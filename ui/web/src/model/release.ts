import { releaseApi, type ReleaseApi } from '@/api/queries'
import type {
  Column,
  FieldDescription,
  MeasureDescription,
  ModelDescription,
  Palette,
  Presentation,
  Query,
} from '@/api/types'
import { collate } from './collate'
import { isColor, MemberColors } from './colors'

/** What a release says of its fields and measures. */
export interface Schema {
  description: ModelDescription
  field(name: string): FieldDescription | undefined
  measure(name: string): MeasureDescription | undefined
  /** A field or a measure. A name that the release lacks, as an old address may hold, is taken for text. */
  column(name: string): Pick<Column, 'name' | 'type' | 'format'>
  /** The label of a field or a measure. */
  label(name: string): string
}

/** What the pages know about one release. */
export interface Release extends Schema {
  api: ReleaseApi
  presentation: Presentation
  colors: MemberColors
}

export async function loadRelease(model: string, number: number): Promise<Release> {
  const api = releaseApi(model, number)
  const [description, presentation] = await Promise.all([api.description(), api.presentation()])
  const palettes = await Promise.all(presentation.palettes.map((palette) => fill(palette, description.fields, api)))
  const schema = schemaOf(description)
  async function query(asked: Query, signal?: AbortSignal) {
    const answer = await api.query(asked, signal)
    const columns = answer.columns.map((column) => ({ ...column, period: schema.field(column.name)?.period }))
    return collate(asked, { ...answer, columns })
  }
  return {
    ...schema,
    api: { ...api, query },
    presentation,
    colors: new MemberColors(palettes, description.fields),
  }
}

export function schemaOf(description: ModelDescription): Schema {
  const field = (name: string) => description.fields.find((candidate) => candidate.name === name)
  const measure = (name: string) => description.measures.find((candidate) => candidate.name === name)
  return {
    description,
    field,
    measure,
    column: (name) => field(name) ?? measure(name) ?? { name, type: 'text' },
    label: (name) => (field(name) ?? measure(name))?.label ?? name,
  }
}

/** Reads the colours of a palette that takes them from another attribute. */
async function fill(palette: Palette, fields: FieldDescription[], api: ReleaseApi): Promise<Palette> {
  const role = fields.find((field) => field.dimension === palette.dimension)?.role
  if (!palette.from || !role) return palette
  const answer = await api.query({ rows: [`${role}.${palette.attribute}`, `${role}.${palette.from}`] })
  const pairs = answer.rows.filter(([, color]) => isColor(color)).map((pair) => pair.map(String))
  return { ...palette, colors: Object.fromEntries(pairs) }
}
