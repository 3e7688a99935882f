import { Fragment, type ReactNode } from 'react';
import { money } from '../../format.js';
import type { Amount } from '../records.js';

export function Bars({ title, amounts }: { title: string; amounts: Amount[] }): ReactNode {
  const largest = Math.max(1, ...amounts.map(({ value }) => value));
  return (
    <section className="card">
      <h2>{title}</h2>
      <div className="bars">
        {amounts.map(({ label, value }) => (
          <Fragment key={label}>
            <span>{label}</span>
            <span className="bar" style={{ width: `${(100 * value) / largest}%` }} />
            <strong className="end">{money(value)}</strong>
          </Fragment>
        ))}
      </div>
    </section>
  );
}
