import { ref, watch } from 'vue'
import { isDark } from '@/shell/theme'

export const SHADES = ['shade-1', 'shade-2', 'shade-3', 'shade-4', 'shade-5', 'shade-6'] as const
const TOKENS = ['text', 'text-muted', 'line', 'line-strong', 'surface', ...SHADES] as const

/** The design tokens as plain colours, for what is drawn outside of CSS. */
export type ThemeColors = Record<(typeof TOKENS)[number], string>

export const FONT = "'Inter Variable', system-ui, sans-serif"

export const themeColors = ref(readTokens())
watch(isDark, () => (themeColors.value = readTokens()), { flush: 'post' })

function readTokens(): ThemeColors {
  const probe = document.body.appendChild(document.createElement('span'))
  const colors = TOKENS.map((token) => {
    probe.style.color = `var(--${token})`
    return [token, getComputedStyle(probe).color]
  })
  probe.remove()
  return Object.fromEntries(colors)
}
