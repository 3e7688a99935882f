<script setup lang="ts">
import { useCan } from '@doorward/sdk/vue';
import { useRoute } from 'vue-router';
import { money } from '../../format.js';
import type { Invoice } from '../records.js';
import { useData } from './use-data.js';

const route = useRoute();
const { data, error, post } = useData<Invoice>(
  () => `/invoices/${encodeURIComponent(String(route.params.id))}`,
);
const canVoid = useCan('void');
</script>

<template>
  <p v-if="error" role="alert">{{ error }}</p>
  <template v-if="data">
    <header>
      <div>
        <h1>Invoice #{{ data.id }}</h1>
        <p class="muted">{{ data.customer }}</p>
      </div>
      <button
        v-if="canVoid && data.status !== 'Void'"
        class="danger"
        @click="post(`/invoices/${data.id}/void`)"
      >
        Void
      </button>
    </header>
    <div class="figures">
      <div class="card">
        <p class="muted">Amount</p>
        <strong>{{ money(data.amount) }}</strong>
      </div>
      <div class="card">
        <p class="muted">Terms</p>
        <strong>{{ data.terms }}</strong>
      </div>
      <div class="card">
        <p class="muted">Status</p>
        <strong>{{ data.status }}</strong>
      </div>
    </div>
  </template>
  <RouterLink to="/receivables/invoices">← All invoices</RouterLink>
</template>
