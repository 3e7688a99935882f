import { ActionIcon, Menu } from '@mantine/core';
import { IconDots, type Icon } from '@tabler/icons-react';
import { useWords } from '@/language/words';

export interface Action {
  label: string;
  icon: Icon;
  onClick: () => void;
  danger?: boolean;
}

/** The "…" menu of a row or, when `large`, of a screen. `name` is what it acts on. */
export function ActionMenu({
  name,
  actions,
  large,
}: {
  name: string;
  actions: (Action | false)[];
  large?: boolean;
}) {
  const words = useWords();
  const shown = actions.filter((action) => action !== false);
  if (shown.length === 0) return null;
  return (
    <Menu>
      <Menu.Target>
        <ActionIcon
          aria-label={words.actionsFor(name)}
          {...(large && { variant: 'default', size: 36 })}
        >
          <IconDots size={18} />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown miw={170}>
        {shown.map(({ label, icon: Symbol, onClick, danger }) => (
          <Menu.Item
            key={label}
            leftSection={<Symbol size={16} />}
            onClick={onClick}
            c={danger ? 'var(--mantine-color-error)' : undefined}
          >
            {label}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
