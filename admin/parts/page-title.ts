interface Titled {
  key: string;
  name: string | null;
  meta: unknown;
  extra: unknown;
}

/** What a menu calls a page. Route tables keep that in `meta`, or beside it. */
export function pageTitle({ key, name, meta, extra }: Titled): string {
  const titles = [meta, extra].flatMap((fields) => {
    const { title, Title } = (fields ?? {}) as Record<string, unknown>;
    return [title, Title];
  });
  return (
    [...titles, name].find((title): title is string => typeof title === 'string' && title !== '') ??
    key
  );
}
