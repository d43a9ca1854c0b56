<script setup lang="ts">
import { ref } from 'vue'
import SourceOffer from './SourceOffer.vue'

// Each offer has the server read a file.
const AT_A_TIME = 3

defineProps<{ names: string[] }>()
const shown = ref(AT_A_TIME)
</script>

<template>
  <SourceOffer v-for="name in names.slice(0, shown)" :key="name" :name="name" />
  <div v-if="names.length > shown">
    <button class="button" @click="shown += AT_A_TIME">Find sources for more files</button>
  </div>
</template>
