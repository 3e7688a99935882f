import { Badge } from '@mantine/core';
import { IconClick, IconFile, IconFolder } from '@tabler/icons-react';
import { RowText } from '@/matrix/headers';
import type { Row } from '@/matrix/rows';
import { MethodBadge } from '@/parts/badges';
import type { GrantItem } from './grant-model';
import { useText } from './messages';

const ICON = {
  size: 15,
  stroke: 1.7,
  color: 'var(--mantine-color-dimmed)',
  style: { flex: 'none' },
};

export function GrantLabel({ row: { item, name, parent } }: { row: Row<GrantItem> }) {
  const text = useText();
  switch (item.kind) {
    case 'prefix':
      return <RowText name={name} mono />;
    case 'apiRule': {
      const { method, pattern, description, authType } = item.rule;
      const rest = parent && pattern.slice(parent.name.length);
      return (
        <>
          <MethodBadge method={method} />
          <RowText name={rest ? `…${rest}` : pattern} title={pattern} detail={description} mono />
          {authType !== 'PERMISSION' && (
            <Badge color={authType === 'DENY' ? 'red' : 'gray'}>{text[authType]}</Badge>
          )}
        </>
      );
    }
    case 'button':
      return (
        <>
          <IconClick {...ICON} />
          <RowText name={item.button.description ?? item.button.code} detail={item.button.code} />
        </>
      );
    default:
      return (
        <>
          {item.kind === 'container' ? <IconFolder {...ICON} /> : <IconFile {...ICON} />}
          <RowText name={name} detail={item.page.fullPath} />
        </>
      );
  }
}
