import type { Value } from '@/api/types'
import type { Frame } from '@/tiles/frame'

const MOST_STEPS = 600

export const isMonth = (label = ''): boolean => /^\d{4}-(0[1-9]|1[0-2])$/.test(label)

/** The months from the year 0 to a calendar's `year_month`. */
export const monthCount = (month: Value): number =>
  12 * Number(String(month).slice(0, 4)) + Number(String(month).slice(5)) - 1

const SCALES: Record<string, { step(value: Value): number; value(step: number): Value }> = {
  year: { step: (year) => (typeof year === 'number' ? year : NaN), value: (step) => step },
  year_month: {
    step: monthCount,
    value: (step) => `${Math.floor(step / 12)}-${String((step % 12) + 1).padStart(2, '0')}`,
  },
}

/** Gives the years or months in which nothing happened their place on the axis, so that time runs evenly. */
export function withEmptyPeriods(frame: Frame): Frame {
  const { name = '' } = frame.rowFields[0] ?? {}
  const scale = SCALES[/\.(year|year_month)$/.exec(name)?.[1] ?? '']
  if (!scale || frame.rowFields.length > 1) return frame
  const steps = frame.categories.map(({ values }) => scale.step(values[0] ?? null))
  const known = steps.filter(Number.isFinite)
  const [first = 0, last = 0] = [known[0], known.at(-1)]
  if (last - first > MOST_STEPS || known.some((step, index) => step < (known[index - 1] ?? step))) return frame

  const even = Array.from({ length: known.length && last - first + 1 }, (_, offset) => steps.indexOf(first + offset))
  const places = [...even, ...steps.flatMap((step, place) => (Number.isFinite(step) ? [] : place))]
  const empty = (value: Value) => ({ values: [value], cell: { [name]: value }, label: String(value) })
  return {
    ...frame,
    categories: places.map((place, offset) => frame.categories[place] ?? empty(scale.value(first + offset))),
    series: frame.series.map((one) => ({ ...one, numbers: places.map((place) => one.numbers[place] ?? null) })),
  }
}
