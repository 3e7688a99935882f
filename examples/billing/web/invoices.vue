<script setup lang="ts">
import { money } from '../../format.js';
import type { Invoice } from '../records.js';
import { useData } from './use-data.js';

const { data, error, post } = useData<Invoice[]>(() => '/invoices');

const total = (wanted: string): number =>
  (data.value ?? []).reduce((sum, { status, amount }) => sum + (status === wanted ? amount : 0), 0);
</script>

<template>
  <header>
    <div>
      <h1>Invoices</h1>
      <p class="muted">One sign-in serves both applications.</p>
    </div>
  </header>
  <p v-if="error" role="alert">{{ error }}</p>
  <div v-if="data" class="figures">
    <div v-for="status in ['Open', 'Overdue', 'Paid']" :key="status" class="card">
      <p class="muted">{{ status }}</p>
      <strong>{{ money(total(status)) }}</strong>
    </div>
  </div>
  <div class="card">
    <table>
      <thead>
        <tr>
          <th>Number</th>
          <th>Customer</th>
          <th>Status</th>
          <th class="end">Amount</th>
          <th aria-label="Actions" />
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ id, customer, status, amount } in data" :key="id">
          <td>
            <RouterLink :to="`/receivables/invoices/${id}`">#{{ id }}</RouterLink>
          </td>
          <td>{{ customer }}</td>
          <td>
            <span class="badge" :class="status">{{ status }}</span>
          </td>
          <td class="end">{{ money(amount) }}</td>
          <td class="end">
            <button
              v-if="status === 'Open' || status === 'Overdue'"
              v-can="'settle'"
              @click="post(`/invoices/${id}/settle`)"
            >
              Mark paid
            </button>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>
