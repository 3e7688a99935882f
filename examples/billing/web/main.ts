import { accessPlugin, installRoutes } from '@doorward/sdk/vue';
import { type Component, createApp } from 'vue';
import { createRouter, createWebHistory } from 'vue-router';
import { access } from '../../api.js';
import '../../theme.css';
import Invoice from './invoice.vue';
import Invoices from './invoices.vue';
import NoPage from './no-page.vue';
import Payouts from './payouts.vue';
import Shell from './shell.vue';

const PAGES: Record<string, Component> = { invoices: Invoices, invoice: Invoice, payouts: Payouts };

const router = createRouter({
  history: createWebHistory(),
  routes: [
    { path: '/', redirect: '/receivables' },
    { path: '/:unknown(.*)', component: NoPage },
  ],
});
installRoutes(router, access, { component: (name) => PAGES[name] });

createApp(Shell).use(router).use(accessPlugin(access)).mount('#app');
