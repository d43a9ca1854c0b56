import type { ThemeColors } from '@/charts/themeColors'
import { shading, type Shade } from '@/charts/shading'
import { groupBy } from '@/kit/groupBy'
import { NEUTRAL, textOn } from '@/model/colors'
import { opacity, type Drawing, type LegendEntry, type Tip } from '@/tiles/drawing'
import type { Frame, Member, Series } from '@/tiles/frame'
import { hasNumber, leader } from '@/tiles/ranking'
import { categoryTip } from '@/tiles/tips'
import { unshared, type Shape } from './atlas'

/** A member of a map's field, and how it is painted. */
export interface Region extends Member, Shade {
  shape: Shape | undefined
  /** Its number, or its leader. */
  summary: string
  tip: () => Tip
}

/**
 * With a column field, each region takes the colour of the member that leads there. With none, or with one of its
 * members selected, regions are shaded by their number.
 */
export function paint(
  frame: Frame,
  drawing: Pick<Drawing, 'selected'>,
  find: (value: string) => Shape | undefined,
  theme: ThemeColors,
) {
  const rivals = frame.series.filter((one) => one.measure === frame.measures[0])
  const [only, ...others] = rivals.filter((one) => opacity(drawing, one.cell) === 1)
  const isSingledOut = only && !others.length && (rivals.length > 1 || !frame.columnFields.length)
  const { legend, look } = isSingledOut ? byNumber(only, theme) : byLeader(frame, rivals)
  const regions = frame.categories.flatMap((category, index): Region[] => {
    const seen = look(index)
    const shape = find(String(category.values[0]))
    return seen ? [{ ...category, ...seen, shape, tip: () => categoryTip(frame, index) }] : []
  })
  const caption = isSingledOut && frame.columnFields.length ? `${only.label}: ${only.measure.label}` : undefined
  return { regions: unshared(regions), legend, caption }
}

function byLeader({ categories }: Frame, rivals: Series[]) {
  const leaders = categories.map((_, index) => leader(rivals, index))
  const contested = leaders.filter((_, index) => hasNumber(rivals, index))
  const legend = [...groupBy(contested, (one) => one)]
    .sort(([, one], [, other]) => other.length - one.length)
    .map(([one, led]): LegendEntry => {
      return { label: one?.label ?? 'Tied', color: one?.color ?? NEUTRAL, cell: one?.cell, value: String(led.length) }
    })
  const look = (index: number) => {
    const { color = NEUTRAL, label = 'Tied' } = leaders[index] ?? {}
    return hasNumber(rivals, index) ? { fill: color, text: textOn(color), summary: label } : undefined
  }
  return { legend, look }
}

function byNumber({ numbers, measure }: Series, theme: ThemeColors) {
  const { shade, legend } = shading(
    numbers.filter((number) => number !== null),
    measure,
    theme,
  )
  const look = (index: number) => {
    const number = numbers[index] ?? null
    return number === null ? undefined : { ...shade(number), summary: measure.write(number) }
  }
  return { legend, look }
}
