import { compactFormat } from '@/model/format'
import { opacity } from '@/tiles/drawing'
import { largest } from '@/tiles/ranking'
import { categoryAxis, CHARACTER_WIDTH, grid, nameAxis } from './axes'
import type { Chart, ChartInput } from './chart'
import { shading } from './shading'

const MOST_ROWS = 60
const MOST_COLUMNS = 120
const ROW_HEIGHT = 23

export function heatmapChart(input: ChartInput): Chart {
  const { frame, drawing, theme, width } = input
  const [measure] = frame.measures as [(typeof frame.measures)[number]]
  const every = frame.series.filter((one) => one.measure === measure)
  const named = frame.columnFields[0]?.type === 'text'
  const room = 0.95 * width - 110
  const columns = largest(
    every,
    Math.min(drawing.options?.largest ?? MOST_COLUMNS, named ? Math.floor(room / 19) : MOST_COLUMNS),
  )
  const rows = frame.categories.slice(0, MOST_ROWS)
  const cells = columns.flatMap((column, x) =>
    rows.flatMap((row, y) => {
      const number = column.numbers[y] ?? null
      return number === null
        ? []
        : [{ x, y, number, title: `${row.label} · ${column.label}`, cell: { ...row.cell, ...column.cell } }]
    }),
  )
  const { shade, legend } = shading(
    cells.map((cell) => cell.number),
    measure,
    theme,
  )
  const cellWidth = room / columns.length
  const across = categoryAxis(
    columns.map((column) => column.label),
    { theme, width: room },
  )
  const isSlanted = named && columns.some((column) => CHARACTER_WIDTH * column.label.length > cellWidth)
  const write = [measure.write, compactFormat(measure)].find((format) =>
    cells.every(({ number }) => CHARACTER_WIDTH * (format(number).length + 1) <= cellWidth),
  )
  const cuts = [
    rows.length < frame.categories.length && `The first ${rows.length} of ${frame.categories.length} rows.`,
    columns.length < every.length && `The ${columns.length} largest of ${every.length} columns.`,
  ]

  return {
    option: {
      grid: { ...grid(2), top: 2 },
      xAxis: {
        ...across,
        position: 'top',
        axisLine: { show: false },
        axisLabel: {
          ...across.axisLabel,
          ...(named && { rotate: isSlanted ? 50 : 0, interval: 0, hideOverlap: false }),
        },
      },
      yAxis: {
        ...nameAxis(
          rows.map((row) => row.label),
          input,
        ),
        axisLine: { show: false },
      },
      // A heatmap must have one of these. Each cell has its colour already.
      visualMap: { show: false, inRange: { liftZ: 0 } },
      series: {
        type: 'heatmap',
        progressive: 0,
        itemStyle: { borderColor: theme.surface, borderWidth: cellWidth > 8 ? 1.5 : 0.25 },
        emphasis: { itemStyle: { borderColor: theme.text } },
        label: {
          show: write !== undefined,
          fontSize: 11,
          formatter: ({ dataIndex }) => write?.(cells[dataIndex]?.number ?? 0) ?? '',
        },
        data: cells.map(({ x, y, number, cell }) => ({
          value: [x, y, number],
          itemStyle: { color: shade(number).fill, opacity: opacity(drawing, cell) },
          label: { color: shade(number).text },
        })),
      },
    },
    marks: cells.length,
    tip: ({ dataIndex }) => ({
      title: cells[dataIndex]?.title ?? '',
      lines: [{ label: measure.label, value: measure.write(cells[dataIndex]?.number) }],
    }),
    pick: ({ dataIndex }) => cells[dataIndex]?.cell,
    legend,
    height: rows.length * ROW_HEIGHT + (isSlanted ? 80 : 30),
    notes: cuts,
  }
}
