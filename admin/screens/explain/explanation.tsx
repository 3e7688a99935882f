import { Anchor, Badge, Group, Stack, Table, Text } from '@mantine/core';
import { useData } from '@/api/use-data';
import { Problems } from '@/forms/problems';
import {
  ExplainDocument,
  type ExplainInput,
  type ExplanationFieldsFragment,
} from '@/generated/graphql';
import { applicationAddress } from '@/navigation/address';
import { Link } from '@/navigation/link';
import { Loading } from '@/parts/await';
import { MethodBadge } from '@/parts/badges';
import { BadgeLinks, roleAddress } from '@/parts/name-links';
import { Section } from '@/parts/section';
import { AuthTypeBadge } from '../api-rules/auth-type';
import { useCriteria } from '../api-rules/messages';
import { ChainDiagram, type Step } from './chain-diagram';
import { ITEM_FIELDS, ITEM_KINDS } from './item-picker';
import { useText } from './messages';
import { Verdict } from './verdict';

function MatchingRules({ rules }: Pick<ExplanationFieldsFragment, 'rules'>) {
  const text = useText();
  const criteria = useCriteria();
  return (
    <Section title={text.rules}>
      <Table aria-label={text.rules}>
        <Table.Thead>
          <Table.Tr>
            {[text.rule, text.authType, text.order, text.outcome].map((header) => (
              <Table.Th key={header}>{header}</Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rules.map(({ apiRule, lostOn, onlyIgnoringCase }) => (
            <Table.Tr key={apiRule.key}>
              <Table.Td>
                <Group gap="xs" wrap="nowrap">
                  <MethodBadge method={apiRule.method} />
                  <span className="mono">{apiRule.pattern}</span>
                </Group>
              </Table.Td>
              <Table.Td>
                <AuthTypeBadge authType={apiRule.authType} />
              </Table.Td>
              <Table.Td>{apiRule.order}</Table.Td>
              <Table.Td c="dimmed">
                {lostOn ? criteria[lostOn] : <Badge>{text.won}</Badge>}
                {onlyIgnoringCase && ` (${text.onlyIgnoringCase})`}
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Section>
  );
}

function targetOf(question: ExplainInput, { rules }: ExplanationFieldsFragment): Step | undefined {
  const field = ITEM_FIELDS.find((one) => question[one]);
  if (field) return { kind: ITEM_KINDS[field], key: question[field] ?? null, title: null };
  const [winner, another] = rules.filter(({ won }) => won);
  return winner && !another
    ? { kind: 'API_RULE', key: winner.apiRule.key, title: null }
    : undefined;
}

export function Explanation({ question }: { question: ExplainInput }) {
  const text = useText();
  const { data, error } = useData(ExplainDocument, { input: question });
  if (error) return <Problems problems={[{ code: 'INVALID', message: error }]} />;
  if (!data) return <Loading />;
  const { chains, rules, wouldGrant, reason } = data.explain;
  return (
    <Stack>
      <Verdict
        explanation={data.explain}
        about={ITEM_FIELDS.find((field) => question[field]) ?? 'path'}
      />
      {chains.length > 0 && (
        <Section title={text.chains} description={text.chainsHint(chains.length)}>
          <ChainDiagram chains={chains} target={targetOf(question, data.explain)} />
        </Section>
      )}
      {reason === 'NOT_GRANTED' && (
        <Section
          title={text.wouldGrant}
          description={wouldGrant.length > 0 ? text.wouldGrantHint : text.noRoleWouldGrant}
        >
          {wouldGrant.length > 0 ? (
            <BadgeLinks items={wouldGrant} addressOf={roleAddress} limit={50} />
          ) : (
            <Text size="sm">
              <Anchor
                component={Link}
                href={applicationAddress(question.application, 'permissions')}
              >
                {text.openMatrix}
              </Anchor>
            </Text>
          )}
        </Section>
      )}
      {rules.length > 0 && <MatchingRules rules={rules} />}
    </Stack>
  );
}
