import type { ReactNode } from 'react';

interface Props {
  title: string;
  summary: string;
  error: string | undefined;
  children?: ReactNode;
}

export function Heading({ title, summary, error, children }: Props): ReactNode {
  return (
    <>
      <header>
        <div>
          <h1>{title}</h1>
          <p className="muted">{summary}</p>
        </div>
        {children}
      </header>
      {error && <p role="alert">{error}</p>}
    </>
  );
}
