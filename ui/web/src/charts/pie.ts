import { seriesColor, textOn } from '@/model/colors'
import { opacity } from '@/tiles/drawing'
import { byMeasure, categoryColor, type Series } from '@/tiles/frame'
import { largest, OTHERS, sum } from '@/tiles/ranking'
import { addUpTo, grandTotal, notAdditive, remainder } from '@/tiles/shares'
import { barsInstead } from './bar'
import type { Chart, ChartInput } from './chart'

const MOST_SLICES = 8
const SMALLEST_LABELLED = 0.06
const percent = new Intl.NumberFormat(undefined, { style: 'percent', maximumFractionDigits: 1 }).format

/** Shares of the total over all facts, whichever rows the query keeps. With no rows, its measures are the parts. */
export function pieChart(input: ChartInput): Chart {
  const { drawing, colors, theme, additive } = input
  const hasRows = input.frame.rowFields.length > 0
  const frame = hasRows ? input.frame : byMeasure(input.frame)
  const [{ measure, numbers }] = frame.series as [Series]
  const whole = hasRows ? grandTotal(drawing) : sum(numbers)
  if (!addUpTo(whole, numbers, drawing, additive))
    return barsInstead(input, notAdditive(measure, 'there are no shares to draw'))

  const parts = frame.categories
    .map((category, index) => ({
      ...category,
      color: hasRows ? categoryColor(frame, category, colors) : seriesColor(index),
      numbers: [numbers[index] ?? 0],
    }))
    .filter((part) => sum(part.numbers) > 0)
  const beyond = (some: typeof parts) =>
    remainder(
      whole,
      some.flatMap((part) => part.numbers),
    )
  const room = drawing.options?.largest ?? MOST_SLICES
  // A part that would be all of "Others" keeps its name.
  const named = parts.length === room + 1 && !beyond(parts) ? parts : largest(parts, room)
  const others = beyond(named)
  if (others < 0) return barsInstead(input, 'Negative amounts lower the total, so there are no shares to draw.')

  const slices = [...named, ...(others ? [{ ...OTHERS, numbers: [others] }] : [])].map((slice) => ({
    ...slice,
    amount: sum(slice.numbers),
    share: sum(slice.numbers) / whole,
  }))

  return {
    option: {
      series: {
        type: 'pie',
        radius: ['48%', '94%'],
        itemStyle: { borderColor: theme.surface, borderWidth: 2 },
        emphasis: { scaleSize: 3 },
        data: slices.map(({ amount, share, color, cell }) => ({
          value: amount,
          itemStyle: { color, opacity: opacity(drawing, cell) },
          label: {
            show: share >= SMALLEST_LABELLED && opacity(drawing, cell) === 1,
            position: 'inside',
            color: textOn(color),
            fontSize: 11,
            fontWeight: 600,
            formatter: () => percent(share),
          },
        })),
      },
    },
    marks: slices.length,
    tip: ({ dataIndex }) => {
      const { label = '', amount, share = 0 } = slices[dataIndex] ?? {}
      const lines = [
        { label: measure.label, value: measure.write(amount) },
        { label: 'Share', value: percent(share) },
      ]
      return { title: label, lines }
    },
    pick: ({ dataIndex }) => slices[dataIndex]?.cell,
    legend: slices.map(({ label, color, cell, amount }) => ({ label, color, cell, value: measure.write(amount) })),
    showsWhole: true,
    notes: [
      remainder(whole, numbers) !== 0 &&
        `Shares are of the total, ${measure.write(whole)}. “Others” includes the rows that the query leaves out.`,
      others > 0 && numbers.some((number) => (number ?? 0) < 0) && '“Others” includes the negative amounts.',
      !hasRows && !additive && 'The whole is the sum of these measures, which are not all sums or counts.',
    ],
  }
}
