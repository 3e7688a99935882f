import { useSyncExternalStore } from 'react';

export type Language = 'en' | 'zh-CN';

const STORAGE_KEY = 'doorward-language';
const listeners = new Set<() => void>();
let chosen: Language | undefined;

export function currentLanguage(): Language {
  chosen ??= (localStorage.getItem(STORAGE_KEY) ?? navigator.language).startsWith('zh')
    ? 'zh-CN'
    : 'en';
  return chosen;
}

export function chooseLanguage(language: Language): void {
  chosen = language;
  localStorage.setItem(STORAGE_KEY, language);
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useLanguage(): Language {
  return useSyncExternalStore(subscribe, currentLanguage, () => 'en');
}
