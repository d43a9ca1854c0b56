import { orderingMeasure } from '@/model/collate'
import { NEUTRAL } from '@/model/colors'
import { opacity } from '@/tiles/drawing'
import { byMeasure } from '@/tiles/frame'
import { categoryTip } from '@/tiles/tips'
import { categoryAxis, CHARACTER_WIDTH, grid, nameAxis, valueAxis } from './axes'
import type { Chart, ChartInput } from './chart'
import { isMonth, withEmptyPeriods } from './emptyPeriods'
import { shownSeries } from './series'

const MOST_NAMES = 60
const MOST_STANDING = 1000
const PALE = 0.4

/** Names and rankings get bars that lie down, each with its number. Times and numbers get bars that stand. */
export function barChart(input: ChartInput): Chart {
  const { drawing, colors, theme } = input
  const frame = input.frame.rowFields.length ? withEmptyPeriods(input.frame) : byMeasure(input.frame)
  const [field] = frame.rowFields
  const lying =
    !field ||
    orderingMeasure(drawing.query) !== undefined ||
    (field.type === 'text' && !isMonth(frame.categories[0]?.label))
  const { series, stacked, legend, notes } = shownSeries({ ...input, frame }, drawing.options?.stacked === true)
  const categories = frame.categories.slice(0, lying ? MOST_NAMES : MOST_STANDING)
  const names = categories.map((category) => category.label)
  const labelled = lying && !stacked
  const longest = Math.max(
    ...series.flatMap((one) => one.numbers.slice(0, MOST_NAMES).map((number) => one.measure.write(number).length)),
  )
  const numbers = { ...valueAxis(frame.measures[0], theme), show: !labelled }
  // Members keep their own colours. Of two measures, the second is then the paler bar.
  const memberField = series.length <= 2 && !frame.columnFields.length ? frame.rowFields.at(-1) : undefined
  const own = categories.map(({ values }, index) =>
    field
      ? memberField && colors.declaredFor(memberField.name, values.at(-1) ?? null)
      : input.frame.series[index]?.color,
  )
  const isPaired = series.length === 2 && own.some(Boolean)
  const pairLegend = legend.map((entry, place) => ({ ...entry, color: place ? `${NEUTRAL}66` : theme['text-muted'] }))

  return {
    option: {
      grid: { ...grid(labelled ? 12 + longest * CHARACTER_WIDTH : 12), top: lying ? 0 : 12 },
      tooltip: { trigger: 'axis', axisPointer: { type: 'shadow' } },
      xAxis: lying
        ? { ...numbers, max: labelled ? ({ max }) => Math.max(0, max) : undefined }
        : categoryAxis(names, input),
      yAxis: lying ? nameAxis(names, input) : numbers,
      series: series.map((one, place) => ({
        type: 'bar',
        stack: stacked ? 'all' : undefined,
        barMaxWidth: lying ? 26 : 56,
        barGap: '12%',
        barCategoryGap: '26%',
        label: {
          show: labelled,
          position: 'right',
          opacity: 1,
          color: theme.text,
          fontSize: 11,
          formatter: ({ dataIndex }) => one.measure.write(one.numbers[dataIndex]),
        },
        data: categories.map((category, index) => ({
          value: one.numbers[index] ?? '-',
          itemStyle: {
            color: own[index] ?? one.color,
            opacity: opacity(drawing, { ...category.cell, ...one.cell }) * (isPaired && place ? PALE : 1),
            borderRadius: stacked ? 0 : 2,
          },
        })),
      })),
    },
    marks: categories.length,
    tip: ({ dataIndex }) => categoryTip(frame, dataIndex, series),
    pick: ({ dataIndex }) => categories[dataIndex]?.cell,
    legend: isPaired ? pairLegend : legend,
    height: lying ? 30 + categories.length * (stacked ? 22 : 6 + 17 * series.length) : undefined,
    notes: [
      categories.length < frame.categories.length && `The first ${categories.length} of ${frame.categories.length}.`,
      ...notes,
    ],
  }
}

/** Plain bars, in place of a chart that would mislead, and the reason. */
export function barsInstead(input: ChartInput, reason: string): Chart {
  const bars = barChart(input)
  return { ...bars, notes: [...(bars.notes ?? []), reason] }
}
