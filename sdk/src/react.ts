'use client';

import {
  createContext,
  createElement,
  type ReactNode,
  useContext,
  useEffect,
  useMemo,
  useSyncExternalStore,
} from 'react';
import type { AccessState, AccessStore } from './browser/store.js';

interface Scope {
  access: AccessStore;
  /** The current page: your router's path, or the page's key. */
  page: string;
}

const ScopeContext = createContext<Scope | undefined>(undefined);

export function AccessProvider({
  access,
  page,
  children,
}: Scope & { children?: ReactNode }): ReactNode {
  useEffect(() => access.watch(page), [access, page]);
  const value = useMemo(() => ({ access, page }), [access, page]);
  return createElement(ScopeContext.Provider, { value }, children);
}

/** The status, the person, their menu and their permissions. */
export function useAccess(): AccessState {
  const { access } = useScope();
  return useSyncExternalStore(access.subscribe, access.getState, access.getState);
}

/** Whether a button of the current page, or of the page given, is granted. False while loading. */
export function useCan(button: string, page?: string): boolean {
  const { access, page: current } = useScope();
  const target = page ?? current;
  useEffect(() => access.watch(target), [access, target]);
  return useSyncExternalStore(
    access.subscribe,
    () => access.can(button, target),
    () => false,
  );
}

export interface CanProps {
  button: string;
  page?: string;
  fallback?: ReactNode;
  children?: ReactNode;
}

/** Shows its children only if the button is granted. */
export function Can({ button, page, fallback = null, children }: CanProps): ReactNode {
  return useCan(button, page) ? children : fallback;
}

function useScope(): Scope {
  const scope = useContext(ScopeContext);
  if (!scope) throw new Error('Doorward’s hooks and <Can> need an <AccessProvider> above them.');
  return scope;
}
