import {
  Button,
  Group,
  Paper,
  Progress,
  SimpleGrid,
  Text,
  ThemeIcon,
  VisuallyHidden,
} from '@mantine/core';
import { useLocalStorage } from '@mantine/hooks';
import { IconCheck } from '@tabler/icons-react';
import type { HomeCountsQuery } from '@/generated/graphql';
import { applicationAddress } from '@/navigation/address';
import { Link } from '@/navigation/link';
import { Section } from '@/parts/section';
import { useText } from './messages';

function stepsFor({ applications, roles, users }: HomeCountsQuery) {
  const own = applications?.nodes.filter(({ builtIn }) => !builtIn) ?? [];
  const register = '/applications?dialog=create';
  const importInto = (tab: string) =>
    own[0] ? applicationAddress(own[0].code, tab, { dialog: 'import' }) : register;
  return [
    { name: 'register', href: register, done: own.length > 0 },
    {
      name: 'routes',
      href: importInto('pages'),
      done: own.some(({ pages }) => pages.totalCount > 0),
    },
    {
      name: 'apis',
      href: importInto('api-rules'),
      done: own.some(({ apiRules }) => apiRules.totalCount > 0),
    },
    {
      name: 'role',
      href: '/roles?dialog=create',
      done: !!roles?.nodes.some(({ builtIn }) => !builtIn),
    },
    { name: 'user', href: '/users?dialog=create', done: (users?.totalCount ?? 0) > 1 },
    { name: 'check', href: '/explain', done: false },
  ] as const;
}

/** The path from an empty store to a first check. A check leaves no trace, so taking that step ends it. */
export function Guide({ counts, required }: { counts: HomeCountsQuery; required: boolean }) {
  const text = useText();
  const [hidden, setHidden] = useLocalStorage({
    key: 'doorward-guide-hidden',
    defaultValue: false,
    getInitialValueInEffect: false,
  });
  if (hidden && !required) return null;
  const steps = stepsFor(counts);
  const doneCount = steps.filter(({ done }) => done).length;
  const next = steps.find(({ done }) => !done);
  const progress = text.progress(doneCount, steps.length);

  return (
    <Section
      title={text.guide}
      description={progress}
      actions={
        !required && (
          <Button variant="subtle" color="gray" size="compact-sm" onClick={() => setHidden(true)}>
            {text.hideGuide}
          </Button>
        )
      }
    >
      <Progress value={(100 * doneCount) / steps.length} size="sm" mb="md" aria-label={progress} />
      <SimpleGrid cols={{ base: 1, xs: 2, lg: 3 }} spacing="sm">
        {steps.map((step, index) => (
          <Paper
            key={step.name}
            component={Link}
            href={step.href}
            aria-current={step === next ? 'step' : undefined}
            onClick={() => step === next && step.name === 'check' && setHidden(true)}
            withBorder
            radius="md"
            p="md"
            c="inherit"
            className="tile"
            bd={step === next ? '1px solid var(--mantine-primary-color-filled)' : undefined}
          >
            <Group wrap="nowrap" align="flex-start" gap="sm">
              <ThemeIcon
                radius="xl"
                fz="sm"
                fw={600}
                variant={step === next ? 'filled' : 'light'}
                color={step.done ? 'teal' : step === next ? 'brand' : 'gray'}
              >
                {step.done ? <IconCheck size={16} /> : index + 1}
              </ThemeIcon>
              <div>
                <Text size="sm" fw={600}>
                  {text[step.name]}
                </Text>
                {step.done && <VisuallyHidden>{text.stepDone}</VisuallyHidden>}
                <Text size="sm" c="dimmed">
                  {text[`${step.name}Hint`]}
                </Text>
              </div>
            </Group>
          </Paper>
        ))}
      </SimpleGrid>
    </Section>
  );
}
