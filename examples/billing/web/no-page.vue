<script setup lang="ts">
import { useAccess } from '@doorward/sdk/vue';

const state = useAccess();
</script>

<template>
  <div v-if="state.status === 'unavailable'" class="empty">
    <h1>Doorward is not answering</h1>
    <p class="muted">Nothing is allowed until it does.</p>
  </div>
  <div v-else class="empty">
    <h1>No such page</h1>
    <p class="muted">It does not exist, or your roles do not include it.</p>
  </div>
</template>
