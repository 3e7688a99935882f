import { SimpleGrid, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { orNull } from '@/forms/values';
import type { EditedPageFragment } from '@/generated/graphql';
import { CodeEditor } from '@/parts/code-editor';
import { useText } from './messages';

const asJson = (value: unknown) => (value == null ? '' : JSON.stringify(value, null, 2));
const fromJson = (text: string): unknown => (text.trim() === '' ? null : JSON.parse(text));

export const valuesOf = (page?: EditedPageFragment) => ({
  key: page?.key ?? '',
  name: page?.name ?? '',
  path: page?.path ?? '',
  component: page?.component ?? '',
  redirect: page?.redirect ?? '',
  meta: asJson(page?.meta),
  extra: asJson(page?.extra ?? {}),
});

type Values = ReturnType<typeof valuesOf>;

export function inputOf(values: Values, page?: EditedPageFragment) {
  // An empty path is an index route, and a missing one a group: an untouched field stays as it was.
  const textOf = (field: 'name' | 'path' | 'component' | 'redirect') =>
    values[field] === page?.[field] ? values[field] : orNull(values[field]);
  return {
    key: orNull(values.key) ?? undefined,
    name: textOf('name'),
    path: textOf('path'),
    component: textOf('component'),
    redirect: textOf('redirect'),
    meta: fromJson(values.meta),
    extra: fromJson(values.extra) ?? {},
  };
}

export function usePageRules() {
  const { notAnObject } = useText();
  function jsonObject(text: string): string | null {
    try {
      const value = fromJson(text);
      return typeof value === 'object' && !Array.isArray(value) ? null : notAnObject;
    } catch (error) {
      return `${notAnObject} ${(error as SyntaxError).message}`;
    }
  }
  return { meta: jsonObject, extra: jsonObject };
}

interface Props {
  form: UseFormReturnType<Values>;
  withExtra?: boolean;
  readOnly?: boolean;
}

export function PageFields({ form, withExtra, readOnly }: Props) {
  const text = useText();
  const field = (name: keyof Values) => ({
    classNames: { input: 'mono' },
    ...form.getInputProps(name),
  });
  const json = (name: 'meta' | 'extra') => ({
    ...form.getInputProps(name),
    ...(readOnly && { onChange: undefined }),
  });
  return (
    <>
      <SimpleGrid cols={2} verticalSpacing="sm">
        <TextInput label={text.routeName} data-autofocus {...field('name')} />
        <TextInput label={text.path} {...field('path')} />
        <TextInput label={text.component} {...field('component')} />
        <TextInput label={text.redirect} {...field('redirect')} />
      </SimpleGrid>
      <TextInput
        label={text.key}
        description={text.keyHint}
        placeholder={form.values.name}
        {...field('key')}
      />
      <CodeEditor
        label={text.meta}
        description={text.metaHint}
        language="json"
        height={180}
        {...json('meta')}
      />
      {withExtra && (
        <CodeEditor label={text.extra} language="json" height={140} {...json('extra')} />
      )}
    </>
  );
}
