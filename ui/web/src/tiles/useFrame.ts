import { computed } from 'vue'
import { useRelease } from '@/model/context'
import type { Drawing } from './drawing'
import { toFrame } from './frame'

export function useFrame(props: { drawing: Drawing }) {
  const release = useRelease()
  const colors = computed(() => release.value.colors)
  return { release, colors, frame: computed(() => toFrame(props.drawing, colors.value)) }
}
