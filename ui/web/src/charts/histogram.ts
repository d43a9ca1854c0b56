import { fieldFormat, isNumeric } from '@/model/format'
import type { Series } from '@/tiles/frame'
import { sum } from '@/tiles/ranking'
import { addUpTo, grandTotal, notAdditive, remainder } from '@/tiles/shares'
import { axisName, categoryAxis, grid, valueAxis } from './axes'
import { barChart, barsInstead } from './bar'
import { toBins, type Bin } from './bins'
import type { Chart, ChartInput } from './chart'

const BINS = 24

/** How a measure is spread over a numeric field. Any other field has its bins already, and gets bars. */
export function histogramChart(input: ChartInput): Chart {
  const { frame, drawing, theme, additive } = input
  const [field] = frame.rowFields
  if (!field || !isNumeric(field)) return barChart(input)

  const [{ measure, numbers, color }] = frame.series as [Series]
  const total = grandTotal(drawing)
  if (!addUpTo(total, numbers, drawing, additive))
    return barsInstead(input, notAdditive(measure, 'they are not put in bins'))

  const points = frame.categories.map(({ values }, index) => ({ value: values[0], weight: numbers[index] ?? 0 }))
  const known = points.filter(({ value }) => value !== null).map((point) => ({ ...point, value: Number(point.value) }))
  const unknown = sum(points.filter(({ value }) => value === null).map((point) => point.weight))
  const bins = toBins(known, drawing.options?.bins ?? BINS)
  const weights = bins.map((bin) => sum(bin.points.map((point) => point.weight)))
  const write = fieldFormat(field)
  const tick = ({ from, to }: Bin) =>
    from === undefined ? `< ${write(to)}` : write(from) + (to === undefined ? '+' : '')
  const extent = (bin: Bin) =>
    bin.from === undefined || bin.to === undefined ? tick(bin) : `${write(bin.from)} to under ${write(bin.to)}`

  return {
    option: {
      grid: grid(),
      tooltip: { trigger: 'axis', axisPointer: { type: 'shadow' } },
      xAxis: { ...categoryAxis(bins.map(tick), input), ...axisName(field.label, theme) },
      yAxis: valueAxis(measure, theme),
      series: { type: 'bar', color, barCategoryGap: '8%', data: weights },
    },
    marks: bins.length,
    tip: ({ dataIndex }) => ({
      title: `${field.label}: ${extent(bins[dataIndex] ?? { points: [] })}`,
      lines: [{ label: measure.label, value: measure.write(weights[dataIndex]) }],
    }),
    pick: ({ dataIndex }) => {
      const [from, to] = [0, -1].map((end) => bins[dataIndex]?.points.at(end)?.value)
      return from === undefined || to === undefined ? undefined : { [field.name]: { from, to } }
    },
    notes: [
      unknown !== 0 && `${measure.write(unknown)} with no value are left out.`,
      remainder(total, numbers) !== 0 &&
        `The query keeps ${measure.write(sum(numbers))} of ${measure.write(total)}, and the bins lack the rest.`,
    ],
  }
}
