<script setup lang="ts">
import { computed } from 'vue'
import { NEUTRAL } from '@/model/colors'
import { shortLabels } from './shortLabels'
import type { Drawing, DrawingEvents } from './drawing'
import { leadStreaks } from './leadStreaks'
import { useFrame } from './useFrame'

const props = defineProps<{ drawing: Drawing }>()
defineEmits<DrawingEvents>()
const { frame } = useFrame(props)

const streaks = computed(() => leadStreaks(frame.value))
const changes = computed(() => streaks.value.length - 1)
const when = computed(() => shortLabels(frame.value))
</script>

<template>
  <div class="parts">
    <p class="count">{{ changes || 'No' }} {{ changes === 1 ? 'change' : 'changes' }} of leader</p>
    <div class="ribbon" aria-hidden="true">
      <span
        v-for="(streak, index) in streaks"
        :key="index"
        :style="{ flexGrow: streak.length, background: streak.leader?.color ?? NEUTRAL }"
        :title="`${streak.leader?.label ?? 'Tied'}, from ${when(streak.from)}`"
      />
    </div>
    <p class="ends muted small" aria-hidden="true">
      <span>{{ when(frame.categories[0]) }}</span><span>{{ when(frame.categories.at(-1)) }}</span>
    </p>
    <ol class="plain-list">
      <li v-for="(streak, index) in streaks" :key="index">
        <span class="swatch" :style="{ background: streak.leader?.color ?? NEUTRAL }" />
        <button v-if="streak.leader" class="bare" @click="$emit('pick', streak.leader.cell)">
          {{ streak.leader.label }}
        </button>
        <span v-else>Tied</span>
        <span class="muted time">
          {{ streak.until ? `${when(streak.from)} to ${when(streak.until)}` : `from ${when(streak.from)}` }}
        </span>
      </li>
    </ol>
  </div>
</template>

<style scoped>
.count {
  font: 600 1.5rem var(--font-display);
}
.ribbon {
  display: flex;
  gap: 1px;
  height: 1.75rem;
  overflow: hidden;
  border-radius: var(--radius-small);
}
.ends {
  display: flex;
  justify-content: space-between;
  margin-top: -0.25rem;
}
ol {
  max-height: 14rem;
  overflow: auto;
}
li {
  display: flex;
  align-items: center;
  gap: 0.5rem;
  padding: 0.4rem 0.15rem;
  border-top: 1px solid var(--line);
}
button {
  font-weight: 600;
}
.time {
  margin-left: auto;
  font-variant-numeric: tabular-nums;
}
</style>
