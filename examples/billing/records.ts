// Made-up companies, kept in memory.
export interface Invoice {
  id: string;
  customer: string;
  terms: string;
  amount: number;
  status: 'Open' | 'Overdue' | 'Paid' | 'Void';
}

export interface Payout {
  id: string;
  supplier: string;
  amount: number;
  status: 'Waiting' | 'Approved';
  approvedBy?: string | null;
}

export const invoices: Invoice[] = [
  { id: '1041', customer: 'Alder Freight', terms: '30 days', amount: 18_400, status: 'Open' },
  { id: '1042', customer: 'Birch Optics', terms: '14 days', amount: 9650, status: 'Overdue' },
  { id: '1043', customer: 'Cedar Foods', terms: '30 days', amount: 31_500, status: 'Paid' },
  { id: '1044', customer: 'Dogwood Labs', terms: '60 days', amount: 5890, status: 'Open' },
  { id: '1045', customer: 'Elm Energy', terms: '30 days', amount: 22_175, status: 'Paid' },
];

export const payouts: Payout[] = [
  { id: '1', supplier: 'Ginkgo Hosting', amount: 4200, status: 'Waiting' },
  { id: '2', supplier: 'Hazel Offices', amount: 12_800, status: 'Waiting' },
  { id: '3', supplier: 'Ivy Couriers', amount: 960, status: 'Waiting' },
];
