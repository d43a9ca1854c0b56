import { isTemporal, toMillis } from '@/model/format'
import { opacity } from '@/tiles/drawing'
import { categoryTip } from '@/tiles/tips'
import { categoryAxis, CHARACTER_WIDTH, grid, timeAxis, valueAxis } from './axes'
import type { Chart, ChartInput } from './chart'
import { endLabelLifts } from './endLabels'
import { withEmptyPeriods } from './emptyPeriods'
import { shownSeries } from './series'

const FEW_POINTS = 16
const MOST_NAMED = 8

/** Lines, or areas. Areas of members are stacked where their measure adds up. */
export function lineChart(input: ChartInput): Chart {
  const { drawing, theme, width } = input
  const frame = withEmptyPeriods(input.frame)
  const filled = drawing.type === 'area'
  const hasParts = input.additive && frame.columnFields.length > 0 && frame.measures.length === 1
  const { series, stacked, legend, notes } = shownSeries(
    { ...input, frame },
    drawing.options?.stacked ?? (filled && hasParts),
  )
  const timed = frame.rowFields.length === 1 && frame.rowFields.every(isTemporal)
  const places = frame.categories.map(({ values }, index) => (timed ? toMillis(values[0] ?? null) : index))
  const names = frame.categories.map((category) => category.label)
  const numbers = series.flatMap((one) => one.numbers.filter((number) => number !== null))
  const most = numbers.reduce((one, other) => Math.max(one, other), 0)
  const lowest = numbers.reduce((one, other) => Math.min(one, other), most)
  const isFarFromZero = !filled && lowest > 0.7 * most
  const ends = series.map((one) => one.numbers.at(-1) ?? 0)
  const lifts = endLabelLifts(ends, { least: isFarFromZero ? lowest : Math.min(0, lowest), most })
  const nameRoom = 12 + CHARACTER_WIDTH * Math.max(...series.map((one) => one.label.length))
  const reachTheEnd = series.every((one) => one.numbers.at(-1) !== null)
  const isNamed = !stacked && reachTheEnd && series.length > 1 && series.length <= MOST_NAMED && nameRoom < width / 5

  return {
    option: {
      grid: grid(isNamed ? nameRoom + 8 : 16),
      tooltip: { trigger: 'axis', axisPointer: { lineStyle: { color: theme['line-strong'] } } },
      xAxis: timed ? timeAxis(frame, input) : { ...categoryAxis(names, input), boundaryGap: false },
      yAxis: { ...valueAxis(frame.measures[0], theme), scale: isFarFromZero },
      series: series.map((one, place) => {
        const strength = opacity(drawing, one.cell)
        const isSparse = one.numbers.filter((number) => number !== null).length <= FEW_POINTS
        return {
          type: 'line',
          stack: stacked ? 'all' : undefined,
          color: one.color,
          symbol: 'circle',
          symbolSize: 6,
          showSymbol: isSparse && !stacked,
          endLabel: {
            show: isNamed,
            color: strength < 1 ? theme['text-muted'] : theme.text,
            opacity: 1,
            fontSize: 11,
            offset: [0, -(lifts[place] ?? 0)],
            formatter: () => one.label,
          },
          connectNulls: true,
          triggerLineEvent: true,
          lineStyle: { width: stacked ? 0 : 2, opacity: strength },
          itemStyle: { opacity: strength },
          areaStyle: filled ? { opacity: strength * (stacked ? 0.9 : 0.18) } : undefined,
          emphasis: { disabled: stacked },
          data: places.map((place, index) => [place, one.numbers[index] ?? (stacked ? 0 : '-')]),
        }
      }),
    },
    marks: places.length,
    tip: ({ dataIndex }) => categoryTip(frame, dataIndex, series),
    pick: ({ seriesIndex, dataIndex }) =>
      frame.columnFields.length ? series[seriesIndex]?.cell : frame.categories[dataIndex]?.cell,
    legend,
    notes,
  }
}
