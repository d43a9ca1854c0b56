<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue'
import type { FittingSource } from '@/api/warehouse'
import ConfirmDialog from '@/kit/ConfirmDialog.vue'
import { useWarehouse } from '../useWarehouse'
import { withInputLike, withPattern } from './inputs'

/** Only the reader knows whether a file brings more rows or is a newer export of all, and a wrong guess doubles them. */
const props = defineProps<{ name: string; fits: FittingSource[] }>()
const { api, show } = useWarehouse()

const fit = shallowRef(props.fits[0] as FittingSource)
const wantsReplacing = ref(false)
/** A file can take the place of one file, but not of a series or of increments. */
const canReplace = computed(() => !fit.value.incremental && !/[*?]/.test(fit.value.pattern))
const replaces = computed(() => wantsReplacing.value && canReplace.value)

const addition = computed(() => {
  const { pattern, widerPattern, alsoMatched } = fit.value
  if (!widerPattern) return `The source gets an input for ${props.name}, beside ${pattern}.`
  const others = alsoMatched.length ? ` It also matches ${alsoMatched.join(', ')}.` : ''
  return `The source reads ${widerPattern} in place of ${pattern}, so later files like it need no change.${others}`
})

async function add() {
  const { name } = props
  const chosen = fit.value
  const pattern = replaces.value ? name : chosen.widerPattern
  const before = await api.files()
  await api.edit((yaml) => (pattern ? withPattern(yaml, chosen, pattern) : withInputLike(yaml, chosen, name)))
  const wasRead = new Set(before.filter(({ sources }) => sources.length).map(({ name }) => name))
  for (const upload of replaces.value ? await api.files() : []) {
    if (wasRead.has(upload.name) && !upload.sources.length) await api.removeFile(upload.name)
  }
  await show(await api.startRun())
}
</script>

<template>
  <ConfirmDialog
    :title="`Add ${name} to ${fit.source}?`"
    description="This changes the model's file, and starts a run."
    verb="Change and run"
    :act="add"
  >
    <label v-if="fits.length > 1" class="field">
      Source
      <select v-model="fit" class="input">
        <option v-for="one in fits" :key="one.source" :value="one">{{ one.source }}</option>
      </select>
    </label>
    <p v-if="!canReplace" class="way">{{ addition }}</p>
    <template v-else>
      <label class="way">
        <input v-model="wantsReplacing" type="radio" name="way" :value="false" />
        <span><strong>It has more rows, such as another month's.</strong> {{ addition }}</span>
      </label>
      <label class="way">
        <input v-model="wantsReplacing" type="radio" name="way" :value="true" />
        <span>
          <strong>It is a newer export of the same rows.</strong> The source reads {{ name }} in place of
          {{ fit.pattern }}, which is removed from the uploads unless another source reads it.
        </span>
      </label>
    </template>
  </ConfirmDialog>
</template>

<style scoped>
.way {
  display: flex;
  gap: 0.4rem;
  align-items: baseline;
  overflow-wrap: anywhere;
}
</style>
