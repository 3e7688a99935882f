// Made-up companies, kept in memory.
export interface Customer {
  id: string;
  name: string;
  city: string;
  revenue: number;
  addedBy: string;
}

export const STAGES = ['Lead', 'Qualified', 'Proposal', 'Won'] as const;

export interface Deal {
  id: string;
  title: string;
  customer: string;
  value: number;
  stage: (typeof STAGES)[number];
}

export interface Amount {
  label: string;
  value: number;
}

export interface Summary {
  customers: number;
  revenue: number;
  openDeals: number;
  pipeline: Amount[];
}

export const customers: Customer[] = [
  { id: '1', name: 'Alder Freight', city: 'Rotterdam', revenue: 184_000, addedBy: 'demo.seller' },
  { id: '2', name: 'Birch Optics', city: 'Shenzhen', revenue: 96_500, addedBy: 'demo.manager' },
  { id: '3', name: 'Cedar Foods', city: 'Lyon', revenue: 142_300, addedBy: 'demo.seller' },
  { id: '4', name: 'Dogwood Labs', city: 'Toronto', revenue: 58_900, addedBy: 'demo.seller' },
  { id: '5', name: 'Elm Energy', city: 'Nairobi', revenue: 221_750, addedBy: 'demo.manager' },
  { id: '6', name: 'Fir Textiles', city: 'Osaka', revenue: 37_200, addedBy: 'demo.seller' },
];

export const deals: Deal[] = [
  { id: '1', title: 'Fleet tracking', customer: 'Alder Freight', value: 48_000, stage: 'Proposal' },
  { id: '2', title: 'Second factory', customer: 'Birch Optics', value: 92_000, stage: 'Lead' },
  { id: '3', title: 'Cold chain', customer: 'Cedar Foods', value: 31_500, stage: 'Won' },
  { id: '4', title: 'Site licence', customer: 'Dogwood Labs', value: 27_000, stage: 'Qualified' },
  { id: '5', title: 'Smart meters', customer: 'Elm Energy', value: 41_000, stage: 'Qualified' },
];
