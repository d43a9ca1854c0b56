import type { Column } from '@/api/types'
import { compactFormat, timeFormat, toMillis } from '@/model/format'
import type { Frame } from '@/tiles/frame'
import type { ChartInput } from './chart'
import { isMonth, monthCount } from './emptyPeriods'
import type { ThemeColors } from './themeColors'

const DAY = 86_400_000

/** About how wide a character of a label is, in pixels. */
export const CHARACTER_WIDTH = 6.4

/** A plot that shrinks until its axes' labels and names fit within the chart. */
export const grid = (right = 12) =>
  ({ left: 2, right, top: 12, bottom: 2, outerBoundsMode: 'same', outerBoundsContain: 'all' }) as const

const labels = (theme: ThemeColors) => ({ color: theme['text-muted'], fontSize: 11, hideOverlap: true })

export const axisName = (name: string, theme: ThemeColors) =>
  ({ name, nameLocation: 'middle', nameGap: 26, nameTextStyle: { color: theme['text-muted'], fontSize: 11 } }) as const

export function valueAxis(measure: Column | undefined, theme: ThemeColors) {
  return {
    type: 'value' as const,
    splitNumber: 4,
    minInterval: measure?.type === 'integer' ? 1 : undefined,
    axisLine: { show: false },
    axisTick: { show: false },
    axisLabel: { ...labels(theme), formatter: compactFormat(measure ?? { type: 'double' }) },
    splitLine: { lineStyle: { color: theme.line } },
  }
}

export function categoryAxis(data: string[], { theme, width }: Pick<ChartInput, 'theme' | 'width'>) {
  return {
    type: 'category' as const,
    data,
    axisTick: { show: false },
    axisLine: { lineStyle: { color: theme['line-strong'] } },
    axisLabel: {
      ...labels(theme),
      width: 110,
      overflow: 'truncate' as const,
      interval: roundTimes(data, width),
      formatter: monthInWords,
    },
  }
}

const writeMonth = timeFormat({ month: 'short', year: 'numeric' })
const monthInWords = (label: string) => (isMonth(label) ? writeMonth(toMillis(`${label}-01`)) : label)

/** Where not all years or months have room for a label, the round ones get it: 1960 and 1970, or each January. */
function roundTimes(data: string[], width: number) {
  const isMonthly = isMonth(data[0])
  if (!isMonthly && !/^[12]\d{3}$/.test(data[0] ?? '')) return 'auto' as const
  const least = (data.length * (isMonthly ? 75 : 50)) / width
  const step = (isMonthly ? [1, 2, 3, 6, 12, 24, 60] : [1, 2, 5, 10, 20, 50]).find((round) => round >= least) ?? 120
  return (_: number, label: string) => (isMonthly ? monthCount(label) : Number(label)) % step === 0 || step === 1
}

/** An axis down the side, with every name on it. */
export function nameAxis(data: string[], { theme, width }: Pick<ChartInput, 'theme' | 'width'>) {
  const axis = categoryAxis(data, { theme, width })
  const axisLabel = {
    ...axis.axisLabel,
    color: theme.text,
    fontSize: 12,
    interval: 0,
    width: Math.min(240, 0.54 * width),
  }
  return { ...axis, inverse: true, axisLabel }
}

export function timeAxis({ categories }: Frame, { theme, width }: ChartInput) {
  const times = categories.map(({ values }) => toMillis(values[0] ?? null)).filter(Number.isFinite)
  const days = Math.abs((times.at(-1) ?? 0) - (times[0] ?? 0)) / DAY
  const withinDays = days < 2 ? { timeStyle: 'short' as const } : { month: 'short' as const, day: 'numeric' as const }
  const overMonths = { year: 'numeric' as const, month: days < 2000 ? ('short' as const) : undefined }
  return {
    type: 'time' as const,
    splitNumber: Math.max(2, Math.floor(width / 130)),
    axisLine: { lineStyle: { color: theme['line-strong'] } },
    axisTick: { show: false },
    axisLabel: { ...labels(theme), formatter: timeFormat(days < 200 ? withinDays : overMonths) },
  }
}
