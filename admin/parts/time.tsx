import { useLanguage, type Language } from '@/language/language';

export function timeText(value: string, language: Language): string {
  return new Date(value).toLocaleString(language, { dateStyle: 'medium', timeStyle: 'short' });
}

/** A moment, in the viewer's language and time zone. */
export function Time({ value }: { value: string }) {
  const language = useLanguage();
  return (
    <time dateTime={value} title={value} style={{ whiteSpace: 'nowrap' }}>
      {timeText(value, language)}
    </time>
  );
}
