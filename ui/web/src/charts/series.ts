import { opacity, type LegendEntry } from '@/tiles/drawing'
import type { Frame, Measure, Series } from '@/tiles/frame'
import { largest, OTHERS } from '@/tiles/ranking'
import { addUpTo, notAdditive, remainder } from '@/tiles/shares'
import type { ChartInput } from './chart'

const MOST_SERIES = 10

/** The series that a chart has room for, with their legend, and whether they can be stacked as was wanted. */
export function shownSeries(input: ChartInput, wantsStack: boolean) {
  const { frame, drawing } = input
  const [measure] = frame.measures as [Measure]
  const hasColumns = frame.columnFields.length > 0
  const stacked = wantsStack && (!hasColumns || columnsAddUp(input))
  const kept = hasColumns ? largest(frame.series, drawing.options?.largest ?? MOST_SERIES) : frame.series
  const isChosen = ({ cell }: Series) =>
    Object.keys(cell).some((field) => drawing.selected?.[field]) && opacity(drawing, cell) === 1
  const folds = stacked && hasColumns && frame.measures.length === 1
  const series = folds ? withOthers(frame, kept) : frame.series.filter((one) => kept.includes(one) || isChosen(one))
  const notes = [
    wantsStack && !stacked && notAdditive(measure, 'they are not stacked'),
    folds && hasRemainder(frame) && '“Others” includes the cells that the query leaves out.',
    !folds && series.length < frame.series.length && `The ${kept.length} largest of ${frame.series.length}.`,
  ]
  return { series, stacked, legend: series.length > 1 || hasColumns ? series.map(legendEntry) : [], notes }
}

function columnsAddUp({ frame, drawing, additive }: ChartInput): boolean {
  const parts = frame.series.filter((one) => one.measure === frame.measures[0])
  return frame.categories.every(
    ({ total }, index) => total === undefined || addUpTo(total, numbersAt(parts, index), drawing, additive),
  )
}

/** Tops each stack up to its total. A series that would be all of "Others" keeps its name. */
function withOthers(frame: Frame, kept: Series[]): Series[] {
  const { series } = frame
  if (series.length <= kept.length + 1 && !hasRemainder(frame)) return series
  return [...kept, { ...(series[0] as Series), ...OTHERS, numbers: remainders(frame, kept) }]
}

const remainders = ({ categories }: Frame, series: Series[]) =>
  categories.map(({ total }, index) => (total !== undefined && remainder(total, numbersAt(series, index))) || null)

const hasRemainder = (frame: Frame) => remainders(frame, frame.series).some((rest) => rest !== null)

const numbersAt = (series: Series[], category: number) => series.map((one) => one.numbers[category])

const legendEntry = ({ label, color, cell }: Series): LegendEntry => ({ label, color, cell })
