<script setup lang="ts">
import { ref } from 'vue'
import NoticeBox from '@/kit/NoticeBox.vue'
import { useLoaded } from '@/kit/useLoaded'
import { useWarehouse } from '../useWarehouse'
import AddToSourceDialog from './AddToSourceDialog.vue'

/** Offers to have an upload that no input matches read by the source that it fits. */
const props = defineProps<{ name: string }>()
const { api } = useWarehouse()
const fits = useLoaded(() => props.name, api.fittingSources)
const isAsking = ref(false)
</script>

<template>
  <NoticeBox :tone="fits.error ? 'danger' : 'plain'" :aria-busy="fits.loading">
    <template v-if="fits.loading">Looking for a source that {{ name }} fits…</template>
    <template v-else-if="fits.error">{{ fits.error.message }}</template>
    <template v-else-if="fits.value?.[0]"
      >{{ name }} has the columns of the source “{{ fits.value[0].source }}”.</template
    >
    <template v-else>{{ name }} fits no source: none finds all the columns that it needs there.</template>
    <template v-if="!fits.loading && !fits.error" #actions>
      <button
        v-if="fits.value?.[0]"
        class="button primary"
        :aria-label="`Add to ${fits.value[0].source}: ${name}`"
        @click="isAsking = true"
      >
        Add to {{ fits.value[0].source }}
      </button>
      <RouterLink v-else class="button" :to="{ name: 'editor' }">Edit the model</RouterLink>
    </template>
  </NoticeBox>
  <AddToSourceDialog v-if="isAsking && fits.value" :name="name" :fits="fits.value" @close="isAsking = false" />
</template>
