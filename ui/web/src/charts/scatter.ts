import { groupBy } from '@/kit/groupBy'
import { seriesColor } from '@/model/colors'
import { opacity } from '@/tiles/drawing'
import { axisName, CHARACTER_WIDTH, grid, valueAxis } from './axes'
import type { Chart, ChartInput } from './chart'

const MOST_POINTS = 3000
const MOST_NAMED = 60

/** A point for each category: the first measure across, the second up, and a third as its area. */
export function scatterChart({ frame, drawing, colors, theme, width }: ChartInput): Chart {
  const { measures, rowFields, columnFields } = frame
  const groups = groupBy(frame.series, (one) => JSON.stringify(one.values))
  const all = [...groups.values()].flatMap((group) =>
    frame.categories.flatMap((category, index) => {
      const numbers = measures.map((measure) => group.find((one) => one.measure === measure)?.numbers[index] ?? null)
      const [x = null, y = null, size] = numbers
      const color = columnFields[0]
        ? colors.of(columnFields[0].name, group[0]?.values[0] ?? null)
        : colors.declaredFor(rowFields.at(-1)?.name ?? '', category.values.at(-1) ?? null)
      return x === null || y === null ? [] : [{ ...category, numbers, x, y, size: size ?? 0, color }]
    }),
  )
  const points = all.slice(0, MOST_POINTS)
  const largestSize = Math.max(...points.map((point) => point.size))
  const isNamed = points.length <= MOST_NAMED
  const longest = isNamed ? Math.max(0, ...points.map((point) => point.label.length)) : 0
  const letters = Math.floor(width / 5 / CHARACTER_WIDTH)
  const reach = Math.max(0, ...points.flatMap(({ x, y }) => [x, y]))
  const [xAxis, yAxis] = measures.map((measure) => ({
    ...valueAxis(measure, theme),
    ...axisName(measure.label, theme),
  }))

  return {
    option: {
      grid: grid(16 + CHARACTER_WIDTH * Math.min(longest, letters)),
      xAxis,
      yAxis,
      series: [
        {
          type: 'scatter',
          label: {
            show: isNamed,
            position: 'right',
            minMargin: 2,
            color: theme.text,
            fontSize: 11,
          },
          labelLayout: { hideOverlap: true },
          data: points.map(({ x, y, size, color, cell, label }) => ({
            value: [x, y],
            symbolSize: largestSize > 0 ? 6 + 26 * Math.sqrt(Math.max(0, size) / largestSize) : 11,
            label: { formatter: () => (label.length > letters ? `${label.slice(0, letters - 1)}…` : label) },
            itemStyle: {
              color: color ?? seriesColor(0),
              opacity: 0.9 * opacity(drawing, cell),
              borderColor: theme.surface,
            },
          })),
        },
        {
          type: 'line',
          silent: true,
          showSymbol: false,
          z: 1,
          lineStyle: { color: theme['line-strong'], type: 'dashed', width: 1 },
          data: drawing.options?.diagonal ? [0, reach].map((end) => [end, end]) : [],
        },
      ],
    },
    marks: points.length,
    tip: ({ dataIndex }) => ({
      title: points[dataIndex]?.label ?? '',
      lines: measures.map(({ label, write }, index) => ({ label, value: write(points[dataIndex]?.numbers[index]) })),
    }),
    pick: ({ dataIndex }) => points[dataIndex]?.cell,
    notes: [all.length > points.length && `The first ${MOST_POINTS} of ${all.length}.`],
  }
}
