import { createContext, useContext, useMemo, type ReactNode } from 'react';
import { useData } from '@/api/use-data';
import { ViewerDocument } from '@/generated/graphql';
import { LoadFailed } from '@/parts/await';

type Subject = 'applications' | 'roles' | 'users' | 'apiKeys' | 'settings' | 'policy';
export type Capability = `${Subject}.${'read' | 'write'}` | 'audit.read' | 'decisions.check';

export interface Viewer {
  name: string;
  /** Whether the viewer has this capability everywhere, or else owns `application`. */
  can: (capability: Capability, application?: string) => boolean;
  /** Whether the viewer has been delegated at least one application. */
  isOwner: boolean;
}

const ViewerContext = createContext<Viewer>({ name: '', can: () => false, isOwner: false });

export const useViewer = (): Viewer => useContext(ViewerContext);

export function ViewerProvider({ children }: { children: ReactNode }) {
  const query = useData(ViewerDocument, {});
  const found = query.data?.viewer;
  const viewer = useMemo((): Viewer | undefined => {
    if (!found) return undefined;
    const owned = found.ownedApplications.map(({ code }) => code);
    return {
      name: found.displayName ?? found.name,
      can: (capability, application) =>
        found.capabilities.includes(capability) || owned.some((code) => code === application),
      isOwner: owned.length > 0,
    };
  }, [found]);

  if (viewer) return <ViewerContext value={viewer}>{children}</ViewerContext>;
  return query.error ? <LoadFailed query={query} /> : null;
}
