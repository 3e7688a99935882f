import type { ReactNode } from 'react';
import { money } from '../../format.js';
import type { Summary } from '../records.js';
import { Bars } from './bars.js';
import { Heading } from './heading.js';
import { useData } from './use-data.js';

export function Dashboard(): ReactNode {
  const { data, error } = useData<Summary>('/summary');
  const figures = data && {
    Customers: data.customers,
    'Revenue this year': money(data.revenue),
    'Open deals': data.openDeals,
  };
  return (
    <>
      <Heading
        title="Dashboard"
        summary="The menu on the left comes from your roles."
        error={error}
      />
      <div className="figures">
        {Object.entries(figures ?? {}).map(([label, value]) => (
          <div className="card" key={label}>
            <p className="muted">{label}</p>
            <strong>{value}</strong>
          </div>
        ))}
      </div>
      {data && <Bars title="Pipeline by stage" amounts={data.pipeline} />}
    </>
  );
}
