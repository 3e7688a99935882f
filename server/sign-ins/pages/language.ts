import { chinese } from './words-chinese.js';
import { english, type Words } from './words-english.js';

export type Language = 'en' | 'zh';

export const WORDS: Record<Language, Words> = { en: english, zh: chinese };

/** The first spoken language of an `Accept-Language` header, or of `ui_locales`. */
export function languageOf(wishes: string): Language | undefined {
  const tags = [...wishes.toLowerCase().matchAll(/(?:^|[ ,])(en|zh)\b[\w-]*(?:; ?q=([\d.]+))?/g)];
  const [best] = tags.sort((a, b) => Number(b[2] ?? 1) - Number(a[2] ?? 1));
  return best?.[1] as Language | undefined;
}
