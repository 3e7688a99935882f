<script setup lang="ts">
import { useAccess } from '@doorward/sdk/vue';
import { computed } from 'vue';
import { access } from '../../api.js';
import { initials } from '../../format.js';
import { menuOf } from '../../menu.js';

const state = useAccess();
const menu = computed(() => menuOf(state.value.routes));
const name = computed(() => state.value.user?.displayName ?? state.value.user?.username);
</script>

<template>
  <div v-if="state.status !== 'loading' && state.status !== 'signed-out'" class="shell">
    <aside>
      <div class="brand"><span>B</span>Billing</div>
      <nav>
        <template v-for="(item, index) in menu" :key="item.path">
          <p v-if="item.section !== menu[index - 1]?.section">{{ item.section }}</p>
          <RouterLink :to="item.path">{{ item.title }}</RouterLink>
        </template>
      </nav>
      <footer>
        <div v-if="name" class="person">
          <span class="avatar">{{ initials(name) }}</span>{{ name }}
        </div>
        <button @click="access.signOut()">Sign out</button>
      </footer>
    </aside>
    <main><RouterView /></main>
  </div>
</template>
