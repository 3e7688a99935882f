import { Badge, Box, Button, Group, Stack, Text, ThemeIcon, VisuallyHidden } from '@mantine/core';
import {
  IconApi,
  IconChecklist,
  IconClick,
  IconFile,
  IconShieldCheck,
  IconSitemap,
  IconUser,
} from '@tabler/icons-react';
import { useState } from 'react';
import type { ChainFieldsFragment } from '@/generated/graphql';
import { Link } from '@/navigation/link';
import { groupAddress, roleAddress, userAddress } from '@/parts/name-links';
import { Time } from '@/parts/time';
import { useViewer } from '@/shell/viewer';
import classes from './chain.module.css';
import { useKinds, useText } from './messages';

export type Step = ChainFieldsFragment['steps'][number];

const LOOKS = {
  USER: { icon: IconUser, color: 'gray' },
  GROUP: { icon: IconSitemap, color: 'blue' },
  ROLE: { icon: IconShieldCheck, color: 'brand' },
  PERMISSION: { icon: IconChecklist, color: 'orange' },
  PAGE: { icon: IconFile, color: 'teal' },
  BUTTON: { icon: IconClick, color: 'teal' },
  API_RULE: { icon: IconApi, color: 'teal' },
};

function StepNode({ step: { kind, key, title }, compact }: { step: Step; compact: boolean }) {
  const text = useText();
  const kindName = useKinds()[kind];
  const viewer = useViewer();
  const { icon: Symbol, color } = LOOKS[kind];
  const addressOf: Partial<Record<Step['kind'], (key: string) => string>> = {
    ROLE: roleAddress,
    ...(viewer.can('users.read') && { GROUP: groupAddress, USER: userAddress }),
  };
  const href = key && addressOf[kind]?.(key);
  const content = (
    <>
      <ThemeIcon
        variant="light"
        color={color}
        size={compact ? 20 : 30}
        radius={compact ? 'sm' : 'md'}
      >
        <Symbol size={compact ? 13 : 17} stroke={1.8} />
      </ThemeIcon>
      <Box miw={0} pos="relative">
        {compact ? (
          <VisuallyHidden>{kindName}</VisuallyHidden>
        ) : (
          <Text fz={11} lh={1.2} c="dimmed">
            {kindName}
          </Text>
        )}
        <Text fz={13} fw={compact ? 400 : 600} lh={1.35} fs={key ? undefined : 'italic'} truncate>
          {(kind === 'API_RULE' ? key : (title ?? key)) ?? text.hidden}
        </Text>
      </Box>
    </>
  );
  const props = { className: classes.node, title: `${kindName} ${key ?? ''}` };
  return href ? (
    <Link href={href} {...props}>
      {content}
    </Link>
  ) : (
    <div {...props}>{content}</div>
  );
}

interface Props {
  chains: readonly ChainFieldsFragment[];
  /** What the chains lead to, drawn at the end of each. */
  target?: Step;
  /** For a table, whose row names the user already. */
  compact?: boolean;
}

/** Each way from a user, through groups and roles, to a permission. */
export function ChainDiagram({ chains, target, compact = false }: Props) {
  const text = useText();
  const [limit, setLimit] = useState(compact ? 2 : 8);
  if (chains.length === 0)
    return (
      <Text size="sm" c="dimmed">
        {text.noChain}
      </Text>
    );
  return (
    <Stack gap={compact ? 2 : 'xs'}>
      {chains.slice(0, limit).map(({ steps, signIn, endsAt }, index) => {
        const last = steps.at(-1);
        const reached = !target || (last?.kind === target.kind && last.key === target.key);
        const shown = [...steps, ...(reached ? [] : [target])].filter(
          ({ kind }) => !compact || kind !== 'USER',
        );
        return (
          <Group key={index} gap="xs" {...(!compact && { p: 'sm', bg: 'var(--well)', bdrs: 'md' })}>
            <ol
              aria-label={compact ? undefined : text.chains}
              className={compact ? `${classes.chain} ${classes.compact}` : classes.chain}
            >
              {shown.map((step, at) => (
                <li key={at} className={classes.step}>
                  <StepNode step={step} compact={compact} />
                </li>
              ))}
            </ol>
            {signIn === 'MFA' && <Badge color="orange">{text.needsMfa}</Badge>}
            {endsAt && (
              <Badge color="gray">
                {text.until} <Time value={endsAt} />
              </Badge>
            )}
          </Group>
        );
      })}
      {chains.length > limit && (
        <Button variant="subtle" size="compact-xs" mr="auto" onClick={() => setLimit(Infinity)}>
          {text.moreChains(chains.length - limit)}
        </Button>
      )}
    </Stack>
  );
}
