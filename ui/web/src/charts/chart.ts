import type { EChartsOption } from 'echarts'
import type { MemberColors } from '@/model/colors'
import type { Drawing, LegendEntry, Picked, Tip } from '@/tiles/drawing'
import type { Frame } from '@/tiles/frame'
import type { ThemeColors } from './themeColors'

/** A mark's place in a chart's option. */
export interface Mark {
  seriesIndex: number
  dataIndex: number
}

/** All that `EChart` needs to show a chart and to answer the reader's pointer and keys. */
export interface Chart {
  option: EChartsOption
  /** How many marks the arrow keys step through. */
  marks: number
  tip(mark: Mark): Tip
  pick?(mark: Mark): Picked | undefined
  legend?: LegendEntry[]
  /** The height in pixels that its labels need. */
  height?: number
  /** What was left out, or may mislead. */
  notes?: (string | false)[]
  /** Whether it also accounts for the rows that the query left out. */
  showsWhole?: boolean
}

export interface ChartInput {
  frame: Frame
  drawing: Drawing
  colors: MemberColors
  theme: ThemeColors
  /** In pixels. */
  width: number
  /** Whether the first measure is sure to add up over the columns, or with none, over the rows. */
  additive: boolean
}
