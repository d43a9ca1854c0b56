import { isMap, isScalar, isSeq, parseDocument, stringify } from 'yaml'
import type { FittingSource } from '@/api/warehouse'

type Input = Pick<FittingSource, 'source' | 'input' | 'pattern'>

/** The model with another pattern for one of its inputs. Nothing else in the file changes. */
export function withPattern(yaml: string, input: Input, pattern: string): string {
  const { file } = locate(yaml, input)
  return yaml.slice(0, file.start) + quoted(pattern) + yaml.slice(file.end)
}

/** The model with one more input, which has this one's options and follows it. */
export function withInputLike(yaml: string, input: Input, pattern: string): string {
  const { item, options, isInFlow } = locate(yaml, input)
  const added = stringify(
    { ...options, file: pattern },
    { collectionStyle: 'flow', flowCollectionPadding: false, lineWidth: 0 },
  ).trim()
  if (isInFlow) return `${yaml.slice(0, item.end)}, ${added}${yaml.slice(item.end)}`

  const dash = yaml.lastIndexOf('-', item.start)
  const indent = yaml.slice(yaml.lastIndexOf('\n', dash) + 1, dash)
  const last = yaml.slice(0, item.end).trimEnd().length
  const end = last + yaml.slice(last).search(/\r?\n|$/)
  return `${yaml.slice(0, end)}${yaml.includes('\r\n') ? '\r\n' : '\n'}${indent}- ${added}${yaml.slice(end)}`
}

const quoted = (text: string) => JSON.stringify(text)

function locate(yaml: string, { source, input, pattern }: Input) {
  // Every scalar stays the text that was typed, as it does on the server.
  const document = parseDocument(yaml, { schema: 'failsafe' })
  const inputs = document.getIn(['sources', source, 'inputs'], true)
  const item = isSeq(inputs) ? inputs.items[input] : undefined
  const file = isMap(item) ? item.get('file', true) : undefined
  if (!isSeq(inputs) || !isMap(item) || !item.range || !isScalar(file) || !file.range || file.value !== pattern) {
    throw new Error(
      `The input ${pattern} has changed, or is written with a YAML alias. Edit the model to add the file.`,
    )
  }
  return {
    file: { start: file.range[0], end: file.range[1] },
    item: { start: item.range[0], end: item.range[1] },
    options: item.toJS(document) as object,
    isInFlow: inputs.flow,
  }
}
