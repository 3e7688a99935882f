import type { CombinedError } from 'urql';
import { currentLanguage } from '@/language/language';
import { inChinese, type ServerMessage } from '@/language/server-messages';

const NO_ANSWER = 'Doorward did not answer. Check your connection, then try again.';

/** What the server said, in the viewer's language. */
export function wordingOf(said: ServerMessage): string {
  return currentLanguage() === 'zh-CN' ? inChinese(said) : said.message;
}

/** Why a request failed as a whole. A browser's own words for that help nobody. */
export function describeFailure({ graphQLErrors: [first] }: CombinedError): string {
  return wordingOf({ code: String(first?.extensions.code), message: first?.message ?? NO_ANSWER });
}
