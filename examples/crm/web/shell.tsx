import { useAccess } from '@doorward/sdk/react';
import { type ComponentType, Fragment, type ReactNode, useEffect } from 'react';
import { access } from '../../api.js';
import { initials } from '../../format.js';
import { menuOf } from '../../menu.js';
import { Customers } from './customers.js';
import { Dashboard } from './dashboard.js';
import { Deals } from './deals.js';
import { Forecast } from './forecast.js';

const PAGES: Record<string, ComponentType> = {
  dashboard: Dashboard,
  customers: Customers,
  deals: Deals,
  forecast: Forecast,
};

interface Props {
  path: string;
  navigate(to: string, how?: 'replaceState'): void;
}

export function Shell({ path, navigate }: Props): ReactNode {
  const { status, user, routes } = useAccess();
  const menu = menuOf(routes);
  const redirect =
    path === '/' ? menu[0]?.path : routes.find((route) => route.path === path)?.redirect;

  useEffect(() => {
    if (status === 'signed-out') access.signIn();
  }, [status]);
  useEffect(() => {
    if (redirect) navigate(redirect, 'replaceState');
  });

  if (status === 'loading' || status === 'signed-out' || redirect) return null;
  const Page = PAGES[menu.find((item) => item.path === path)?.component ?? ''] ?? NoPage;
  const name = user?.displayName ?? user?.username;

  return (
    <div className="shell">
      <aside>
        <div className="brand">
          <span>C</span>Customers
        </div>
        <nav>
          {menu.map((item, index) => (
            <Fragment key={item.path}>
              {item.section !== menu[index - 1]?.section && <p>{item.section}</p>}
              <a
                href={item.path}
                aria-current={item.path === path ? 'page' : undefined}
                onClick={(event) => {
                  event.preventDefault();
                  navigate(item.path);
                }}
              >
                {item.title}
              </a>
            </Fragment>
          ))}
        </nav>
        <footer>
          {name && (
            <div className="person">
              <span className="avatar">{initials(name)}</span>
              {name}
            </div>
          )}
          <button onClick={access.signOut}>Sign out</button>
        </footer>
      </aside>
      <main>
        <Page />
      </main>
    </div>
  );
}

function NoPage(): ReactNode {
  const down = useAccess().status === 'unavailable';
  return (
    <div className="empty">
      <h1>{down ? 'Doorward is not answering' : 'No such page'}</h1>
      <p className="muted">
        {down
          ? 'Nothing is allowed until it does.'
          : 'It does not exist, or your roles do not include it.'}
      </p>
    </div>
  );
}
