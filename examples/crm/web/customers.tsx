import { Can } from '@doorward/sdk/react';
import { type ReactNode, useState } from 'react';
import { initials, money } from '../../format.js';
import type { Customer } from '../records.js';
import { Heading } from './heading.js';
import { useData } from './use-data.js';

export function Customers(): ReactNode {
  const { data, error, change } = useData<Customer[]>('/customers');
  const [adding, setAdding] = useState(false);

  async function add(form: FormData): Promise<void> {
    const customer = { name: form.get('name'), city: form.get('city') };
    if (await change('POST', '/customers', customer)) setAdding(false);
  }

  return (
    <>
      <Heading title="Customers" summary="Each button here is a grant in Doorward." error={error}>
        <Can button="export">
          <button onClick={() => location.assign('/api/customers/export')}>Export</button>
        </Can>
        <Can button="add">
          <button className="primary" onClick={() => setAdding(true)}>
            New customer
          </button>
        </Can>
      </Heading>
      {adding && (
        <form className="card" action={add}>
          <input name="name" aria-label="Name" placeholder="Name" required autoFocus />
          <input name="city" aria-label="City" placeholder="City" required />
          <button className="primary">Save</button>
          <button type="button" onClick={() => setAdding(false)}>
            Cancel
          </button>
        </form>
      )}
      <div className="card">
        <table>
          <thead>
            <tr>
              <th>Name</th>
              <th>City</th>
              <th>Added by</th>
              <th className="end">Revenue</th>
              <th aria-label="Actions" />
            </tr>
          </thead>
          <tbody>
            {data?.map(({ id, name, city, addedBy, revenue }) => (
              <tr key={id}>
                <td>
                  <div className="person">
                    <span className="avatar">{initials(name)}</span>
                    {name}
                  </div>
                </td>
                <td>{city}</td>
                <td className="muted">{addedBy}</td>
                <td className="end">{money(revenue)}</td>
                <td className="end">
                  <Can button="delete">
                    <button className="danger" onClick={() => change('DELETE', `/customers/${id}`)}>
                      Delete
                    </button>
                  </Can>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}
