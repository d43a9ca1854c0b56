const SVG = 'http://www.w3.org/2000/svg'
const MARGIN = 20
const TITLE_HEIGHT = 34
const LINE_HEIGHT = 17
const PNG_SCALE = 2
const PAINTED = [
  'fill',
  'stroke',
  'stroke-width',
  'stroke-dasharray',
  'opacity',
  'font-family',
  'font-size',
  'font-weight',
  'text-anchor',
  'dominant-baseline',
]

export interface Words {
  title: string
  /** The lines of small print below the picture. */
  caption: string[]
}

/** The tile drawn in `element`, between its words, as an SVG file that needs no style sheet. */
export function toSvg(element: HTMLElement, { title, caption }: Words): Blob {
  const origin = element.getBoundingClientRect()
  const at = (box: DOMRect) => ({ x: box.x - origin.x + MARGIN, y: box.y - origin.y + MARGIN + TITLE_HEIGHT })
  const bottom = MARGIN + TITLE_HEIGHT + origin.height + 8
  const lines = [
    { text: title, y: MARGIN + 14, size: 18, family: 'Georgia, serif' },
    ...caption.map((text, index) => ({ text, y: bottom + LINE_HEIGHT * (index + 1), size: 11, family: 'sans-serif' })),
  ]
  const width = Math.ceil(2 * MARGIN + Math.max(origin.width, ...lines.map(lengthOf)))
  const height = Math.ceil(bottom + LINE_HEIGHT * caption.length + MARGIN)
  const { color, backgroundColor } = getComputedStyle(element.closest('.card') ?? document.body)
  const sheet = create('svg', { width, height, viewBox: `0 0 ${width} ${height}` })
  sheet.append(create('rect', { width, height, fill: backgroundColor }))
  for (const { text, y, size, family } of lines) {
    sheet.append(create('text', { x: MARGIN, y, fill: color, 'font-family': family, 'font-size': size }, text))
  }

  const trace = (node: Node): void => {
    if (node instanceof SVGSVGElement) {
      const box = node.getBoundingClientRect()
      if (!node.matches('.lucide'))
        sheet.append(set(restyled(node), { ...at(box), width: box.width, height: box.height }))
    } else if (node instanceof HTMLElement) {
      if (
        !node.checkVisibility({ visibilityProperty: true }) ||
        node.matches('.visually-hidden, .button, .input, .tip')
      )
        return
      const [box, style] = [node.getBoundingClientRect(), getComputedStyle(node)]
      if (node.style.background && isInside(box, origin)) {
        sheet.append(create('rect', { ...at(box), width: box.width, height: box.height, fill: style.backgroundColor }))
      }
      node.childNodes.forEach(trace)
    } else if (node instanceof Text && node.parentElement && node.data.trim()) {
      const range = document.createRange()
      range.selectNode(node)
      const [box, style] = [range.getBoundingClientRect(), getComputedStyle(node.parentElement)]
      const font = { 'font-family': style.fontFamily, 'font-size': style.fontSize, 'font-weight': style.fontWeight }
      const place = { x: at(box).x, y: at(box).y + box.height / 2, 'dominant-baseline': 'central' }
      if (isInside(box, origin))
        sheet.append(create('text', { ...place, ...font, fill: style.color }, node.data.trim()))
    }
  }
  trace(element)
  return new Blob([new XMLSerializer().serializeToString(sheet)], { type: 'image/svg+xml' })
}

export async function toPng(element: HTMLElement, words: Words): Promise<Blob> {
  const image = new Image()
  image.src = URL.createObjectURL(toSvg(element, words))
  await image.decode().finally(() => URL.revokeObjectURL(image.src))
  const canvas = new OffscreenCanvas(image.width * PNG_SCALE, image.height * PNG_SCALE)
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height)
  return canvas.convertToBlob()
}

function lengthOf({ text, size, family }: { text: string; size: number; family: string }): number {
  const pen = new OffscreenCanvas(1, 1).getContext('2d')
  if (pen) pen.font = `${size}px ${family}`
  return pen?.measureText(text).width ?? 0
}

/** A copy whose looks are written on its elements. */
function restyled(original: SVGSVGElement): Element {
  const copy = (element: Element): Element => {
    const style = getComputedStyle(element)
    const kept = [...element.attributes].filter(
      ({ name }) => !/^(style|class|tabindex|role|aria-|data-|xml)/.test(name),
    )
    const looks = PAINTED.map((property) => [property, style.getPropertyValue(property)])
    const twin = create(
      element.localName,
      Object.fromEntries([...kept.map(({ name, value }) => [name, value]), ...looks]),
    )
    twin.append(...[...element.childNodes].map((child) => (child instanceof Element ? copy(child) : child.cloneNode())))
    return twin
  }
  return copy(original)
}

const isInside = (box: DOMRect, outer: DOMRect) =>
  box.top >= outer.top - 4 && box.bottom <= outer.bottom + 4 && box.left >= outer.left - 1 && box.left < outer.right

function create(tag: string, attributes: Record<string, string | number>, text?: string): Element {
  const element = set(document.createElementNS(SVG, tag), attributes)
  element.textContent = text ?? ''
  return element
}

function set(element: Element, attributes: Record<string, string | number>): Element {
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, String(value)))
  return element
}
