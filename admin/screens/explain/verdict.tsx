import {
  Badge,
  Box,
  Divider,
  Group,
  Paper,
  Text,
  ThemeIcon,
  Title,
  VisuallyHidden,
} from '@mantine/core';
import {
  IconCheck,
  IconCircleCheckFilled,
  IconCircleDashed,
  IconCircleXFilled,
  IconX,
} from '@tabler/icons-react';
import type { DecisionReason, ExplanationFieldsFragment, FailedStep } from '@/generated/graphql';
import { useReasons, useSteps, useText } from './messages';

const ORDER: FailedStep[] = [
  'APPLICATION',
  'PATH',
  'RULE',
  'IDENTITY',
  'ENTRY',
  'GRANT',
  'SECOND_FACTOR',
];
const ALLOWED_AT: Partial<Record<DecisionReason, FailedStep>> = {
  ANONYMOUS: 'RULE',
  AUTHENTICATED: 'ENTRY',
};

const LOOKS = {
  passed: { icon: IconCircleCheckFilled, color: 'var(--mantine-color-teal-text)' },
  failed: { icon: IconCircleXFilled, color: 'var(--mantine-color-error)' },
  skipped: { icon: IconCircleDashed, color: 'var(--mantine-color-dimmed)' },
};

/** The answer, and how far the decision got. `about` is the field of the question: `path`, `page` and so on. */
export function Verdict({
  explanation,
  about,
}: {
  explanation: ExplanationFieldsFragment;
  about: string;
}) {
  const text = useText();
  const stepNames = useSteps();
  const reasons = useReasons();
  const { allowed, reason, failedStep, pathProblem } = explanation;
  const last = ORDER.indexOf(failedStep ?? ALLOWED_AT[reason] ?? 'GRANT');
  const applies: Partial<Record<FailedStep, boolean>> = {
    PATH: about === 'path',
    RULE: about === 'path' || about === 'apiRule',
    SECOND_FACTOR: failedStep === 'SECOND_FACTOR',
  };
  return (
    <Paper component="section" withBorder p="lg">
      <Group wrap="nowrap" role="status">
        <ThemeIcon size={44} radius="xl" variant="light" color={allowed ? 'teal' : 'red'}>
          {allowed ? <IconCheck size={24} /> : <IconX size={24} />}
        </ThemeIcon>
        <div>
          <Group gap="xs">
            <Title order={2} fz="lg">
              {allowed ? text.allowed : text.denied}
            </Title>
            <Badge color={allowed ? 'teal' : 'red'} ff="monospace">
              {reason}
            </Badge>
          </Group>
          <Text size="sm" c="dimmed">
            {reasons[failedStep === 'ENTRY' ? 'KEPT_OUT' : reason]} {pathProblem}
          </Text>
        </div>
      </Group>
      <Divider my="md" color="var(--line)" />
      <Group component="ol" aria-label={text.steps} m={0} p={0} gap="xs">
        {ORDER.map((step, index) => {
          if (applies[step] === false && step !== failedStep) return null;
          const outcome = step === failedStep ? 'failed' : index <= last ? 'passed' : 'skipped';
          const { icon: Symbol, color } = LOOKS[outcome];
          return (
            <Group component="li" key={step} gap={6} wrap="nowrap" pos="relative">
              {index > 0 && <Box w={20} mr={4} h={1} bg="var(--mantine-color-default-border)" />}
              <Symbol size={18} color={color} />
              <Text
                span
                size="sm"
                fw={outcome === 'failed' ? 600 : undefined}
                c={outcome === 'passed' ? undefined : color}
              >
                {stepNames[step]}
                <VisuallyHidden>: {text[outcome]}</VisuallyHidden>
              </Text>
            </Group>
          );
        })}
      </Group>
    </Paper>
  );
}
