import { useEffect, useState } from 'react';

/** For a dialog that closes by unmounting, which Mantine's own return of focus does not see. */
export function useReturnFocus(): void {
  const [opener] = useState(() => document.activeElement);
  useEffect(
    () => () => {
      if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    },
    [opener],
  );
}
