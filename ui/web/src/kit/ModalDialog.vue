<script setup lang="ts">
import { X } from 'lucide-vue-next'
import {
  DialogClose,
  DialogContent,
  DialogDescription,
  DialogOverlay,
  DialogPortal,
  DialogRoot,
  DialogTitle,
} from 'reka-ui'

/** A dialog that is open for as long as it is mounted. */
defineProps<{ title: string; description?: string; narrow?: boolean }>()
defineEmits<{ close: [] }>()
</script>

<template>
  <DialogRoot open @update:open="$emit('close')">
    <DialogPortal>
      <DialogOverlay class="dialog-overlay" />
      <DialogContent class="dialog card stack" :class="{ narrow }">
        <div class="dialog-heading">
          <div>
            <DialogTitle>{{ title }}</DialogTitle>
            <DialogDescription class="muted">{{ description }}</DialogDescription>
          </div>
          <DialogClose class="button quiet icon" aria-label="Close"><X /></DialogClose>
        </div>
        <slot />
        <div v-if="$slots.actions" class="row dialog-actions"><slot name="actions" /></div>
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style>
.dialog-overlay {
  position: fixed;
  inset: 0;
  z-index: 20;
  background: rgb(10 12 20 / 55%);
}
.dialog {
  --table-height: 60dvh;
  position: fixed;
  top: 50%;
  left: 50%;
  z-index: 21;
  width: min(64rem, 100vw - 1rem);
  max-height: 92dvh;
  overflow: auto;
  outline: none;
  box-shadow: var(--shadow);
  translate: -50% -50%;
}
.dialog.narrow {
  width: min(30rem, 100vw - 1rem);
}
.dialog-heading {
  align-items: flex-start;
  display: flex;
  justify-content: space-between;
  gap: 1rem;
  overflow-wrap: anywhere;
}
.dialog-actions {
  justify-content: flex-end;
}
</style>
