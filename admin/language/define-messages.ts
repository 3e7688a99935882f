import { useLanguage } from './language';

type Template = (...values: never[]) => string;

/** English, then Simplified Chinese. A message without both does not compile. */
type Message = readonly [string, string] | readonly [Template, Template];

export type Texts<Messages extends Record<string, Message>> = {
  readonly [Key in keyof Messages]: Messages[Key][number];
};

/** Makes a hook that gives these messages in the viewer's language. */
export function defineMessages<Messages extends Record<string, Message>>(
  messages: Messages,
): () => Texts<Messages> {
  const column = (index: 0 | 1) =>
    Object.fromEntries(
      Object.entries(messages).map(([key, message]) => [key, message[index]]),
    ) as Texts<Messages>;
  const texts = { en: column(0), 'zh-CN': column(1) };
  return () => texts[useLanguage()];
}

/** `1 page`, `2,000 pages`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? one : many}`;
}
