<script setup lang="ts">
import type { Run } from '@/api/warehouse'
import { counted, inWords } from '@/kit/words'

const TONES: Record<Run['state'], string> = {
  queued: '',
  running: 'warning',
  succeeded: 'good',
  failed: 'danger',
  cancelled: '',
}

defineProps<{ run: Run }>()
</script>

<template>
  <span v-if="run.state === 'succeeded' && run.warnings.length" class="badge warning">
    {{ counted(run.warnings.length, 'warning') }}
  </span>
  <span v-else class="badge" :class="TONES[run.state]">{{ inWords(run.state) }}</span>
</template>
