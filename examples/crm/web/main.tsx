import { AccessProvider } from '@doorward/sdk/react';
import { type ReactNode, useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { access } from '../../api.js';
import '../../theme.css';
import { Shell } from './shell.js';

function App(): ReactNode {
  const [path, setPath] = useState(location.pathname);
  useEffect(() => {
    const follow = (): void => setPath(location.pathname);
    addEventListener('popstate', follow);
    return () => removeEventListener('popstate', follow);
  }, []);

  function navigate(to: string, how: 'pushState' | 'replaceState' = 'pushState'): void {
    history[how](null, '', to);
    setPath(to);
  }

  return (
    <AccessProvider access={access} page={path}>
      <Shell path={path} navigate={navigate} />
    </AccessProvider>
  );
}

createRoot(document.querySelector('#app') as HTMLElement).render(<App />);
