<script setup lang="ts">
import { initials, money } from '../../format.js';
import type { Payout } from '../records.js';
import { useData } from './use-data.js';

const { data, error, post } = useData<Payout[]>(() => '/payouts');
</script>

<template>
  <header>
    <div>
      <h1>Payouts</h1>
      <p class="muted">Approving one asks for a second factor.</p>
    </div>
  </header>
  <p v-if="error" role="alert">{{ error }}</p>
  <div class="card">
    <table>
      <thead>
        <tr>
          <th>Supplier</th>
          <th>Status</th>
          <th class="end">Amount</th>
          <th aria-label="Actions" />
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ id, supplier, status, amount, approvedBy } in data" :key="id">
          <td>
            <div class="person">
              <span class="avatar">{{ initials(supplier) }}</span>{{ supplier }}
            </div>
          </td>
          <td>
            <span class="badge" :class="status">{{ status }}</span>
          </td>
          <td class="end">{{ money(amount) }}</td>
          <td class="end">
            <span v-if="approvedBy" class="muted">by {{ approvedBy }}</span>
            <button
              v-else
              v-can="'approve'"
              class="primary"
              @click="post(`/payouts/${id}/approve`)"
            >
              Approve
            </button>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>
