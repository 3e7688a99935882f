import { useLanguage } from '@/language/language';

/** A moment, in the viewer's language and time zone. */
export function Time({ value }: { value: string }) {
  const format = new Intl.DateTimeFormat(useLanguage(), {
    dateStyle: 'medium',
    timeStyle: 'short',
  });
  return (
    <time dateTime={value} title={value} style={{ whiteSpace: 'nowrap' }}>
      {format.format(new Date(value))}
    </time>
  );
}
