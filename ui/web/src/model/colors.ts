import type { FieldDescription, Palette, Value } from '@/api/types'
import { UNKNOWN } from './format'

/** Of middle lightness, so that each holds on the light page and on the dark one. */
const SERIES = [
  '#5566d6',
  '#e8892b',
  '#22a08c',
  '#d9536f',
  '#9467cf',
  '#c9a61c',
  '#3aa0dc',
  '#a5704b',
  '#77ab3f',
  '#dc7fbf',
  '#527f99',
  '#e06038',
]

export const NEUTRAL = '#989ca8'

export const seriesColor = (index: number): string => SERIES[index % SERIES.length] ?? NEUTRAL

export const isColor = (value: unknown): value is string => /^#([\da-f]{3}){1,2}$/i.test(String(value))

/** Near black or white, whichever reads better on a hexadecimal colour. */
export function textOn(color: string): string {
  const digits = color.length === 4 ? color.replace(/\w/g, '$&$&') : color
  const [red = 0, green = 0, blue = 0] = digits.match(/\w\w/g)?.map((pair) => (parseInt(pair, 16) / 255) ** 2.2) ?? []
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.2 ? '#111216' : '#ffffff'
}

/** Gives each member one colour, under whichever role and in whichever tile it appears. */
export class MemberColors {
  private readonly declared = new Map<string, Map<string, string>>()
  private readonly assigned = new Map<string, Map<string, string>>()
  private readonly attributes = new Map<string, string>()

  constructor(palettes: Palette[] = [], fields: Pick<FieldDescription, 'name' | 'role' | 'dimension'>[] = []) {
    for (const { dimension, attribute, colors } of palettes) {
      this.declared.set(dimension ? `${dimension}.${attribute}` : attribute, new Map(Object.entries(colors)))
    }
    for (const { name, role, dimension } of fields) {
      if (role && dimension) this.attributes.set(name, dimension + name.slice(role.length))
    }
  }

  /** The colour that the model gives a member, or grey if it gives one only to others of that field. */
  declaredFor(field: string, value: Value): string | undefined {
    const colors = this.declared.get(this.attribute(field))
    return colors && (colors.get(String(value)) ?? NEUTRAL)
  }

  /** The model's colour, or else the next free one, which the member then keeps. */
  of(field: string, value: Value): string {
    if (value === null || value === UNKNOWN) return NEUTRAL
    const declared = this.declaredFor(field, value)
    if (declared) return declared
    const colors = this.assigned.get(this.attribute(field)) ?? new Map<string, string>()
    const color = colors.get(String(value)) ?? seriesColor(colors.size)
    this.assigned.set(this.attribute(field), colors.set(String(value), color))
    return color
  }

  private attribute(field: string): string {
    return this.attributes.get(field) ?? field
  }
}
