import { useCan } from '@doorward/sdk/react';
import type { ReactNode } from 'react';
import { money } from '../../format.js';
import type { Deal } from '../records.js';
import { Heading } from './heading.js';
import { useData } from './use-data.js';

export function Deals(): ReactNode {
  const { data, error, change } = useData<Deal[]>('/deals');
  const canAdvance = useCan('advance');
  return (
    <>
      <Heading title="Deals" summary="From the first call to the signature." error={error} />
      <div className="card">
        <table>
          <thead>
            <tr>
              <th>Deal</th>
              <th>Customer</th>
              <th>Stage</th>
              <th className="end">Value</th>
              <th aria-label="Actions" />
            </tr>
          </thead>
          <tbody>
            {data?.map(({ id, title, customer, stage, value }) => (
              <tr key={id}>
                <td>
                  <strong>{title}</strong>
                </td>
                <td>{customer}</td>
                <td>
                  <span className={`badge ${stage}`}>{stage}</span>
                </td>
                <td className="end">{money(value)}</td>
                <td className="end">
                  {canAdvance && stage !== 'Won' && (
                    <button onClick={() => change('POST', `/deals/${id}/advance`)}>
                      Next stage
                    </button>
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}
