import { Group, Text, type TableTrProps } from '@mantine/core';
import {
  IconArrowBarToDown,
  IconArrowBarToUp,
  IconArrowDown,
  IconArrowUp,
  IconGripVertical,
  IconPencil,
  type Icon,
} from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { mutate } from '@/api/mutate';
import type { Loaded } from '@/api/use-data';
import {
  DeleteApiRuleDocument,
  ReorderApiRulesDocument,
  type EditedRuleFragment as Rule,
} from '@/generated/graphql';
import { useWords } from '@/language/words';
import { setUrl, useUrl } from '@/navigation/url-state';
import { ActionMenu } from '@/parts/action-menu';
import { MethodBadge } from '@/parts/badges';
import { DataTable } from '@/parts/data-table';
import { FilterSelect } from '@/parts/filter-select';
import { pageOf, usePaging } from '@/parts/paging';
import { SearchBox } from '@/parts/search-box';
import { review } from '@/review/review';
import { useRecordActions } from '@/review/use-record-actions';
import { AUTH_TYPES, AuthTypeBadge } from './auth-type';
import { useText } from './messages';
import { ordersAfterMove } from './reorder';

interface Props {
  application: string;
  query: Loaded<unknown>;
  rules: Rule[];
  editable: boolean;
  /** More for the toolbar. */
  children: ReactNode;
}

export function RuleTable({ application, query, rules, editable, children }: Props) {
  const text = useText();
  const { deletion } = useRecordActions();
  const words = useWords();
  const { q = '', type } = useUrl();
  const paging = usePaging(50);
  const [drag, setDrag] = useState<{ rule: Rule; over?: Rule }>();
  const shown = rules.filter(
    ({ key, description, authType }) =>
      authType === (type ?? authType) &&
      `${key}\n${description ?? ''}`.toLowerCase().includes(q.trim().toLowerCase()),
  );

  /** Gives `rule` the rank that `target` has now. */
  function move(rule: Rule, target: Rule) {
    const orders = ordersAfterMove(rules, rules.indexOf(rule), rules.indexOf(target)).map(
      ([{ key, version }, order]) => ({ apiRule: key, order, expectedVersion: version }),
    );
    void review({
      title: text.moveTitle(rule.key),
      intro: text.moveIntro,
      run: (dryRun) => mutate(ReorderApiRulesDocument, { application, orders, dryRun }),
    });
  }

  const remove = ({ key }: Rule) =>
    deletion({
      title: text.deleteTitle(key),
      intro: text.deleteIntro,
      success: text.deleted,
      run: (dryRun) => mutate(DeleteApiRuleDocument, { application, apiRule: key, dryRun }),
    });

  function actionsOf(rule: Rule) {
    const index = shown.indexOf(rule);
    const moveTo = (label: string, icon: Icon, target?: Rule) =>
      !!target && target !== rule && { label, icon, onClick: () => move(rule, target) };
    return [
      { label: words.edit, icon: IconPencil, onClick: () => setUrl({ rule: rule.key }) },
      moveTo(text.first, IconArrowBarToUp, rules[0]),
      moveTo(text.up, IconArrowUp, shown[index - 1]),
      moveTo(text.down, IconArrowDown, shown[index + 1]),
      moveTo(text.last, IconArrowBarToDown, rules.at(-1)),
      remove(rule),
    ];
  }

  const dragProps = (rule: Rule): TableTrProps => ({
    draggable: true,
    bg: drag?.over === rule ? 'var(--mantine-primary-color-light)' : undefined,
    onDragStart({ dataTransfer }) {
      dataTransfer.setData('text/plain', rule.key);
      setDrag({ rule });
    },
    onDragOver(event) {
      if (!drag) return;
      event.preventDefault();
      if (drag.over !== rule) setDrag({ ...drag, over: rule });
    },
    onDrop(event) {
      event.preventDefault();
      if (drag && drag.rule !== rule) move(drag.rule, rule);
    },
    onDragEnd: () => setDrag(undefined),
  });

  return (
    <DataTable
      label={text.title}
      query={query}
      rows={pageOf(shown, paging)}
      rowKey={({ key }) => key}
      paging={paging}
      filtered
      empty={null}
      onRowClick={editable ? ({ key }) => setUrl({ rule: key }) : undefined}
      rowProps={editable ? dragProps : undefined}
      toolbar={
        <>
          <SearchBox label={text.search} w={230} />
          <FilterSelect
            label={text.type}
            parameter="type"
            all={text.anyType}
            options={AUTH_TYPES.map((value) => ({ value, label: text[value] }))}
          />
          {children}
        </>
      }
      columns={[
        {
          header: text.rank,
          width: 72,
          cell: (rule) => (
            <Group gap={4} wrap="nowrap" c="dimmed">
              {editable && <IconGripVertical size={14} cursor="grab" style={{ flexShrink: 0 }} />}
              {rules.indexOf(rule) + 1}
            </Group>
          ),
        },
        {
          header: text.rule,
          cell: ({ method, pattern, description }) => (
            <Group gap="sm" wrap="nowrap">
              <MethodBadge method={method} />
              <div>
                <span className="mono">{pattern}</span>
                <Text size="xs" c="dimmed" lineClamp={1}>
                  {description}
                </Text>
              </div>
            </Group>
          ),
        },
        {
          header: text.type,
          width: 150,
          cell: ({ authType }) => <AuthTypeBadge authType={authType} />,
        },
        { header: text.order, width: 64, cell: ({ order }) => order },
        editable && { cell: (rule) => <ActionMenu name={rule.key} actions={actionsOf(rule)} /> },
      ]}
    />
  );
}
