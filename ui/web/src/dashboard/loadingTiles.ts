import { computed, inject, provide, ref, watch, type ComputedRef, type InjectionKey, type Ref } from 'vue'

const KEY: InjectionKey<Ref<number>> = Symbol('loadingTiles')

/** Whether any tile below is waiting for its answer. A replay steps only when none is. */
export function provideLoadingTiles(): ComputedRef<boolean> {
  const waiting = ref(0)
  provide(KEY, waiting)
  return computed(() => waiting.value > 0)
}

export function reportLoading(isWaiting: () => boolean): void {
  const waiting = inject(KEY, ref(0))
  watch(
    isWaiting,
    (now, _, onCleanup) => {
      if (!now) return
      waiting.value++
      onCleanup(() => waiting.value--)
    },
    { immediate: true },
  )
}
