import type { Column } from '@/api/types'
import { compactFormat } from '@/model/format'
import type { LegendEntry } from '@/tiles/drawing'
import { classBreaks } from './classBreaks'
import { SHADES, type ThemeColors } from './themeColors'

export interface Shade {
  fill: string
  /** A colour that can be read on the fill. */
  text: string
}

export function shading(numbers: number[], measure: Column, theme: ThemeColors) {
  const breaks = classBreaks(numbers, SHADES.length)
  const shades = Array.from({ length: breaks.length + 1 }, (_, step): Shade => {
    const share = breaks.length ? step / breaks.length : 0.6
    const token = SHADES[Math.round(share * (SHADES.length - 1))] ?? 'line'
    return { fill: theme[token], text: share < 0.5 ? theme.text : theme.surface }
  })
  const write = compactFormat(measure)
  const isWhole = numbers.every(Number.isInteger)
  const legend = shades.map(({ fill }, step): LegendEntry => {
    const [from, next] = [breaks[step - 1], breaks[step]]
    if (from === undefined) return { color: fill, label: next === undefined ? measure.label : `Under ${write(next)}` }
    if (next === undefined) return { color: fill, label: `${write(from)} or more` }
    const to = isWhole && Math.abs(next) < 1000 ? next - 1 : next
    return { color: fill, label: to === from ? write(from) : `${write(from)}–${write(to)}` }
  })
  const shade = (number: number) => shades[breaks.filter((bound) => number >= bound).length] as Shade
  return { shade, legend }
}
