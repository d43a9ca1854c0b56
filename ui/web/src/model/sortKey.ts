/** The field or measure in a key of `order` or in `top.by`, which may have a minus before it. */
export const keyName = (key: string): string => key.replace(/^-/, '')

/** A key in the other direction. It also turns an `order` into a `top.by` and back, since `top` keeps the highest. */
export const reversed = (key: string): string => (key.startsWith('-') ? key.slice(1) : `-${key}`)
