import { Badge, Box, Button, Group, Paper, Select, Text, Title } from '@mantine/core';
import { useData } from '@/api/use-data';
import { WinningRuleDocument, type WinningRuleQuery } from '@/generated/graphql';
import { setUrl, useUrl } from '@/navigation/url-state';
import { Await } from '@/parts/await';
import { MethodBadge } from '@/parts/badges';
import { SearchBox } from '@/parts/search-box';
import { useViewer } from '@/shell/viewer';
import { AuthTypeBadge, METHODS } from './auth-type';
import { useCriteria, useText } from './messages';

export function RuleTester({ application, editable }: { application: string; editable: boolean }) {
  const text = useText();
  const { method = 'GET', path } = useUrl();
  const allowed = useViewer().can('decisions.check', application);
  const query = useData(
    WinningRuleDocument,
    { input: { application, method, path } },
    { pause: !path || !allowed },
  );
  if (!allowed) return null;
  const addRule = () => setUrl({ dialog: 'add', pattern: path?.split(/[?#]/)[0] });

  return (
    <Paper withBorder p="sm">
      <Group gap="xs">
        <Title order={2} fz="sm" px={6}>
          {text.tester}
        </Title>
        <Select
          aria-label={text.method}
          w={116}
          allowDeselect={false}
          data={[...new Set([...METHODS, method])]}
          value={method}
          onChange={(value) => setUrl({ method: value }, { replace: true })}
        />
        <SearchBox
          label={text.path}
          parameter="path"
          type="text"
          placeholder="/customers/42"
          leftSection={null}
          flex="1 1 240px"
          classNames={{ input: 'mono' }}
        />
      </Group>
      <Box aria-live="polite" px={6}>
        {path && (
          <Await query={query}>
            {({ explain }) => <Verdict explain={explain} onAdd={editable ? addRule : undefined} />}
          </Await>
        )}
      </Box>
    </Paper>
  );
}

function Verdict({
  explain: { rules, failedStep, pathProblem },
  onAdd,
}: WinningRuleQuery & { onAdd?: () => void }) {
  const text = useText();
  const criteria = useCriteria();
  if (pathProblem)
    return (
      <Text size="sm" mt="sm" c="var(--mantine-color-error)">
        {text.malformed} {pathProblem}
      </Text>
    );
  if (rules.length === 0 && failedStep === 'APPLICATION')
    return (
      <Text size="sm" mt="sm">
        {text.applicationDisabled}
      </Text>
    );
  if (rules.length === 0) {
    return (
      <Group mt="sm" gap="xs">
        <Text size="sm">{text.noRule}</Text>
        {onAdd && (
          <Button size="compact-sm" variant="light" onClick={onAdd}>
            {text.ruleForIt}
          </Button>
        )}
      </Group>
    );
  }
  return (
    <Box component="ol" m={0} p={0}>
      {rules.map(({ won, lostOn, onlyIgnoringCase, apiRule }) => (
        <Group component="li" key={apiRule.key} gap="sm" mt="sm" wrap="nowrap">
          <Box w={140} flex="none">
            {won ? (
              <Badge variant="filled">{text.wins}</Badge>
            ) : (
              <Text size="xs" c="dimmed">
                {lostOn && criteria[lostOn]}
              </Text>
            )}
          </Box>
          <MethodBadge method={apiRule.method} />
          <Text span className="mono" fz={13} c={won ? undefined : 'dimmed'}>
            {apiRule.pattern}
          </Text>
          <AuthTypeBadge authType={apiRule.authType} />
          {won && onlyIgnoringCase && (
            <Text size="xs" c="dimmed">
              {text.alsoCase}
            </Text>
          )}
        </Group>
      ))}
    </Box>
  );
}
