import { ckmeans } from 'simple-statistics'

/**
 * Round bounds that cut numbers into at most `count` classes, where they cluster. Their square roots are clustered,
 * so that a few outliers do not bleach the rest.
 */
export function classBreaks(numbers: number[], count: number): number[] {
  const roots = numbers.map((number) => Math.sign(number) * Math.sqrt(Math.abs(number)))
  const distinct = new Set(roots).size
  if (distinct < 2) return []
  const square = (root = 0) => Number((root * Math.abs(root)).toPrecision(12))
  const classes = ckmeans(roots, Math.min(count, distinct))
  const [least, most] = [square(classes[0]?.[0]), square(classes.at(-1)?.at(-1))]
  const bounds = classes.slice(1).map(([root]) => square(root))
  const digits = most - least < Math.abs(most) / 3 ? 3 : 2
  const rounded = bounds.map((bound) => {
    const unit = 10 ** (Math.floor(Math.log10(Math.abs(bound) || 1)) + 1 - digits)
    return Number((Math.floor(bound / unit + 1e-9) * unit).toPrecision(digits))
  })
  return [...new Set(rounded)].filter((bound) => bound > least)
}
