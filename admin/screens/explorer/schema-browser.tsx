import { Anchor, Box, Group, Stack, Text, Title } from '@mantine/core';
import {
  getNamedType,
  isEnumType,
  type GraphQLNamedType,
  type GraphQLSchema,
  type GraphQLType,
} from 'graphql';
import { useWords } from '@/language/words';
import { address } from '@/navigation/address';
import { Link } from '@/navigation/link';
import { useUrl } from '@/navigation/url-state';
import { SearchBox } from '@/parts/search-box';
import { useText } from './messages';

interface Member {
  name: string;
  description?: string | null;
  type?: GraphQLType;
  args?: readonly { name: string; type: GraphQLType }[];
}

function membersOf(type: GraphQLNamedType): readonly Member[] {
  if (isEnumType(type)) return type.getValues();
  return 'getFields' in type ? Object.values<Member>(type.getFields()) : [];
}

function searchSchema(schema: GraphQLSchema, search: string): Member[] {
  const matches = ({ name }: Member) => name.toLowerCase().includes(search.toLowerCase());
  return Object.values(schema.getTypeMap())
    .filter(({ name }) => !name.startsWith('__'))
    .flatMap((type) => [
      ...(matches(type) ? [{ name: 'type', description: type.description, type }] : []),
      ...membersOf(type)
        .filter(matches)
        .map((member) => ({ ...member, name: `${type.name}.${member.name}` })),
    ])
    .slice(0, 100);
}

function TypeLink({ type }: { type: GraphQLType }) {
  return (
    <Anchor
      component={Link}
      href={address('/explorer', { type: getNamedType(type).name })}
      inherit
      underline="always"
    >
      {String(type)}
    </Anchor>
  );
}

export function SchemaBrowser({ schema }: { schema: GraphQLSchema }) {
  const text = useText();
  const words = useWords();
  const { q, type = 'Query' } = useUrl();
  const shown = q ? undefined : schema.getType(type);
  const members = shown ? membersOf(shown) : searchSchema(schema, q ?? type);
  const roots = [schema.getQueryType(), schema.getMutationType()].filter((root) => root != null);

  return (
    <Stack gap="sm" h={628}>
      <Group gap="sm" fz="xs">
        <Title order={2} flex={1}>
          {text.schema}
        </Title>
        {roots.map((root) => (
          <TypeLink key={root.name} type={root} />
        ))}
      </Group>
      <SearchBox label={text.search} w="100%" />
      <Box
        key={q ?? type}
        role="region"
        aria-label={text.schema}
        tabIndex={0}
        style={{ overflowY: 'auto' }}
      >
        {shown && (
          <Box mb="xs">
            <Title order={3}>{shown.name}</Title>
            <Text size="xs" c="dimmed">
              {shown.description}
            </Text>
          </Box>
        )}
        {!shown && members.length === 0 && (
          <Text size="sm" c="dimmed">
            {words.noMatches}
          </Text>
        )}
        {members.map((member, index) => (
          <Box key={index} py={8} style={{ borderTop: '1px solid var(--line)' }}>
            <Text className="mono" fz="xs" ff="monospace">
              <b>{member.name}</b>
              {member.args?.map((argument, position, all) => (
                <span key={argument.name}>
                  {position === 0 ? '(' : ', '}
                  {argument.name}: <TypeLink type={argument.type} />
                  {position === all.length - 1 && ')'}
                </span>
              ))}
              {member.type && (
                <>
                  : <TypeLink type={member.type} />
                </>
              )}
            </Text>
            <Text size="xs" c="dimmed" mt={2}>
              {member.description}
            </Text>
          </Box>
        ))}
      </Box>
    </Stack>
  );
}
