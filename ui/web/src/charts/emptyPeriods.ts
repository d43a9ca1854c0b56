import type { Value } from '@/api/types'
import type { Frame } from '@/tiles/frame'

const MOST_STEPS = 600

export const isMonth = (label = ''): boolean => /^\d{4}-(0[1-9]|1[0-2])$/.test(label)

/** The months from the year 0 to one that is written `2024-03`. */
export const monthCount = (month: Value): number =>
  12 * Number(String(month).slice(0, 4)) + Number(String(month).slice(5)) - 1

/** Numbers a field's periods. A value that names none, such as UNKNOWN, has the step NaN. */
interface Scale {
  step(value: Value): number
  value(step: number): Value
}

const NUMBERS: Scale = { step: (value) => (typeof value === 'number' ? value : NaN), value: (step) => step }
const MONTHS: Scale = {
  step: (value) => (isMonth(String(value)) ? monthCount(value) : NaN),
  value: (step) => `${Math.floor(step / 12)}-${String((step % 12) + 1).padStart(2, '0')}`,
}

/** Gives the periods in which nothing happened their place on the axis, so that time runs evenly. */
export function withEmptyPeriods(frame: Frame): Frame {
  const { name = '', type, period } = frame.rowFields[0] ?? {}
  if (!period || frame.rowFields.length > 1) return frame
  const scale = type === 'integer' ? NUMBERS : MONTHS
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
