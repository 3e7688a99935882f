import { Box, ColorSwatch, Flex, Group, Stack, Text, Tooltip } from '@mantine/core';
import type { SignInDay } from '@/generated/graphql';
import { useLanguage } from '@/language/language';
import { useText } from './messages';

const HEIGHT = 250;
const SERIES = [
  ['succeeded', 'var(--mantine-color-brand-5)'],
  ['failed', 'var(--mantine-color-orange-5)'],
] as const;

/** A round number at or above `most`, whose half is whole too. */
function axisTop(most: number): number {
  const step = 2 * 10 ** Math.max(0, Math.floor(Math.log10(most / 2)));
  return Math.max(4, Math.ceil(most / step) * step);
}

export function SignInChart({ days }: { days: SignInDay[] }) {
  const text = useText();
  const format = new Intl.DateTimeFormat(useLanguage(), {
    month: 'short',
    day: 'numeric',
    timeZone: 'UTC',
  });
  const nameOf = ({ day }: SignInDay) => format.format(new Date(day));
  const top = axisTop(Math.max(...days.map(({ succeeded, failed }) => succeeded + failed)));
  const labelled = [days[0], days[days.length >> 1], days.at(-1)];

  return (
    <>
      <Group gap="xl" mb="xl">
        {SERIES.map(([series, color]) => (
          <Group key={series} gap={8}>
            <ColorSwatch color={color} size={10} withShadow={false} />
            <Text fz={20} fw={650}>
              {days.reduce((sum, day) => sum + day[series], 0).toLocaleString('en')}
            </Text>
            <Text size="sm" c="dimmed">
              {text[series]}
            </Text>
          </Group>
        ))}
      </Group>
      <Flex gap="xs">
        <Stack h={HEIGHT} justify="space-between" ta="right" aria-hidden>
          {[top, top / 2, 0].map((tick) => (
            <Text key={tick} size="xs" c="dimmed" lh={0}>
              {tick.toLocaleString('en')}
            </Text>
          ))}
        </Stack>
        <Box flex={1}>
          <Flex
            h={HEIGHT}
            gap={3}
            style={{
              borderBottom: '1px solid var(--line)',
              background: 'linear-gradient(var(--line) 1px, transparent 1px) 0 0 / 100% 50%',
            }}
          >
            {days.map((day) => {
              const label = text.dayCounts(nameOf(day), day.succeeded, day.failed);
              return (
                <Tooltip key={day.day} label={label} openDelay={0}>
                  <Flex flex={1} direction="column-reverse" gap={1} role="img" aria-label={label}>
                    {SERIES.map(
                      ([series, color]) =>
                        day[series] > 0 && (
                          <Box
                            key={series}
                            h={`${(100 * day[series]) / top}%`}
                            mih={2}
                            bg={color}
                            bdrs={2}
                          />
                        ),
                    )}
                  </Flex>
                </Tooltip>
              );
            })}
          </Flex>
          <Group justify="space-between" mt={6} aria-hidden>
            {labelled.map(
              (day) =>
                day && (
                  <Text key={day.day} size="xs" c="dimmed">
                    {nameOf(day)}
                  </Text>
                ),
            )}
          </Group>
        </Box>
      </Flex>
    </>
  );
}
