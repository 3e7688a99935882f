import { Table, Text } from '@mantine/core';
import { useText } from './messages';

const LONGEST_VALUE = 2000;

const fieldsOf = (record: unknown): Record<string, unknown> =>
  typeof record === 'object' && record !== null ? { ...record } : {};

const asText = (value: unknown): string =>
  typeof value === 'string' ? value : JSON.stringify(value ?? null);

const isBlank = (value: unknown) => ['null', '[]', '{}'].includes(JSON.stringify(value ?? null));

/** Of a list, only the items that the other side lacks, unless just their order changed. */
function linesOf(value: unknown, other: unknown): string[] {
  if (isBlank(value)) return [];
  if (!Array.isArray(value)) return [asText(value)];
  const items = value.map(asText);
  const others = new Set(Array.isArray(other) ? other.map(asText) : []);
  const own = items.filter((item) => !others.has(item));
  return own.length === 0 && items.length === others.size ? items : own;
}

function Side({ lines, sign, color }: { lines: string[]; sign: string; color: string }) {
  return (
    <Table.Td valign="top">
      {lines.map((line, index) => (
        <Text key={index} className="mono" fz="xs" c={`var(--mantine-color-${color}-text)`}>
          {sign} {line.length > LONGEST_VALUE ? `${line.slice(0, LONGEST_VALUE)}…` : line}
        </Text>
      ))}
    </Table.Td>
  );
}

/** The fields in which two states of a record differ. */
export function BeforeAfter(states: { before?: unknown; after?: unknown }) {
  const text = useText();
  const before = fieldsOf(states.before);
  const after = fieldsOf(states.after);
  const names = Object.keys({ ...before, ...after }).filter(
    (name) =>
      asText(before[name]) !== asText(after[name]) &&
      !(isBlank(before[name]) && isBlank(after[name])),
  );
  if (names.length === 0) return null;
  return (
    <Table layout="fixed" verticalSpacing={4}>
      <Table.Thead>
        <Table.Tr>
          <Table.Th w="26%">{text.field}</Table.Th>
          <Table.Th>{text.before}</Table.Th>
          <Table.Th>{text.after}</Table.Th>
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {names.map((name) => (
          <Table.Tr key={name}>
            <Table.Td valign="top" fz="xs" style={{ overflowWrap: 'anywhere' }}>
              {name}
            </Table.Td>
            <Side lines={linesOf(before[name], after[name])} sign="−" color="red" />
            <Side lines={linesOf(after[name], before[name])} sign="+" color="teal" />
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}
