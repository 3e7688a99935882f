import { Select, type SelectProps } from '@mantine/core';
import { useAllNodes } from '@/api/use-all-nodes';
import type { Loaded } from '@/api/use-data';
import {
  AskablePermissionsDocument,
  MatrixApiRulesDocument,
  MatrixPagesDocument,
  type ItemKind,
} from '@/generated/graphql';
import { useWords } from '@/language/words';
import { pageTitle } from '@/parts/page-title';
import { useKinds } from './messages';

/** By the name of the field that takes each in `explain` and `whoCan`, which is also `kind` in the URL. */
export const ITEM_KINDS = {
  page: 'PAGE',
  button: 'BUTTON',
  apiRule: 'API_RULE',
  permission: 'PERMISSION',
} as const satisfies Record<string, ItemKind>;
export type ItemField = keyof typeof ITEM_KINDS;
export const ITEM_FIELDS = Object.keys(ITEM_KINDS) as ItemField[];

interface Props extends SelectProps {
  application: string;
  kind: ItemField;
}

interface Choices {
  query: Loaded<unknown>;
  choices: { key: string; title: string | null }[] | undefined;
}

function ItemSelect({ kind, query, choices, ...field }: Omit<Props, 'application'> & Choices) {
  const words = useWords();
  return (
    <Select
      label={useKinds()[ITEM_KINDS[kind]]}
      searchable
      allowDeselect={false}
      limit={200}
      nothingFoundMessage={query.error ?? (query.data ? words.noMatches : words.loading)}
      data={choices?.map(({ key, title }) => ({
        value: key,
        label: title && title !== key ? `${key} · ${title}` : key,
      }))}
      {...field}
    />
  );
}

function PageOrButtonPicker({ application, ...field }: Props) {
  const query = useAllNodes(
    MatrixPagesDocument,
    { application },
    (data) => data.application?.pages,
  );
  const choices = query.data?.flatMap((page): NonNullable<Choices['choices']> =>
    field.kind === 'page'
      ? [{ key: page.key, title: pageTitle(page) }]
      : page.buttons.map(({ key, description }) => ({ key, title: description })),
  );
  return <ItemSelect query={query} choices={choices} {...field} />;
}

function RulePicker({ application, ...field }: Props) {
  const query = useAllNodes(
    MatrixApiRulesDocument,
    { application },
    (data) => data.application?.apiRules,
  );
  const choices = query.data?.map(({ key, description }) => ({ key, title: description }));
  return <ItemSelect query={query} choices={choices} {...field} />;
}

function PermissionPicker({ application, ...field }: Props) {
  const query = useAllNodes(
    AskablePermissionsDocument,
    { application },
    (data) => data.permissions,
  );
  const choices = query.data?.map(({ code, name }) => ({ key: code, title: name }));
  return <ItemSelect query={query} choices={choices} {...field} />;
}

const PICKERS = {
  page: PageOrButtonPicker,
  button: PageOrButtonPicker,
  apiRule: RulePicker,
  permission: PermissionPicker,
};

/** One page, button, API rule or permission of an application, by key. */
export function ItemPicker(props: Props) {
  const Picker = PICKERS[props.kind];
  return <Picker key={`${props.application} ${props.kind}`} {...props} />;
}
