import { Anchor, Badge, Text } from '@mantine/core';
import { IconCircleCheck } from '@tabler/icons-react';
import { useData } from '@/api/use-data';
import {
  FindingListDocument,
  type FindingKind,
  type ShownFindingFragment,
} from '@/generated/graphql';
import { useWords } from '@/language/words';
import { address, applicationAddress } from '@/navigation/address';
import { Link } from '@/navigation/link';
import { useUrl } from '@/navigation/url-state';
import { DataTable } from '@/parts/data-table';
import { EmptyState } from '@/parts/empty-state';
import { chosenOf, FilterSelect } from '@/parts/filter-select';
import { usePaging } from '@/parts/paging';
import { SearchBox } from '@/parts/search-box';
import { Time } from '@/parts/time';
import { useText } from './messages';

const COLORS: Record<FindingKind, string> = {
  BROAD_ANONYMOUS_RULE: 'red',
  SHADOWED_RULE: 'orange',
  ENDING_ASSIGNMENT: 'orange',
  UNGRANTED_RULE: 'blue',
  UNUSED_PERMISSION: 'gray',
  UNUSED_ROLE: 'gray',
};
const KINDS = Object.keys(COLORS) as FindingKind[];

/** The screen on which the finding can be mended. */
function placeOf({ item, role, username }: ShownFindingFragment): string {
  if (item?.kind === 'API_RULE')
    return applicationAddress(item.application, 'api-rules', { q: item.key });
  if (item) return applicationAddress(item.application, 'permissions');
  return username ? address('/user', { id: username }) : address('/role', { code: role?.code });
}

export function FindingTable() {
  const text = useText();
  const words = useWords();
  const { application, q, kind } = useUrl();
  const paging = usePaging(25);
  const query = useData(FindingListDocument, {
    application,
    search: q,
    kind: chosenOf(KINDS, kind),
    ...paging.variables,
  });
  return (
    <DataTable
      label={text.title}
      query={query}
      rows={query.data?.findings}
      rowKey={({ id }) => id}
      paging={paging}
      filtered={!!(q ?? kind)}
      empty={
        <EmptyState icon={IconCircleCheck} color="teal" title={text.clean} hint={text.cleanHint} />
      }
      toolbar={
        <>
          <SearchBox label={words.search} />
          <FilterSelect
            label={text.kind}
            parameter="kind"
            all={text.anyKind}
            options={KINDS.map((value) => ({ value, label: text[value] }))}
          />
        </>
      }
      columns={[
        {
          header: text.kind,
          width: 180,
          cell: (finding) => (
            <Badge color={COLORS[finding.kind]} miw="max-content">
              {text[finding.kind]}
            </Badge>
          ),
        },
        {
          header: text.about,
          cell: (finding) => (
            <>
              <Anchor
                component={Link}
                href={placeOf(finding)}
                size="sm"
                fw={500}
                style={{ overflowWrap: 'anywhere' }}
              >
                {finding.item?.key ?? finding.username ?? finding.role?.name}
              </Anchor>
              <Text size="xs" c="dimmed">
                {finding.item?.application ?? finding.role?.code}
              </Text>
            </>
          ),
        },
        {
          header: text.why,
          width: '36%',
          cell: (finding) => (
            <Text size="sm" c="dimmed">
              {text[`${finding.kind}Hint`]} <span className="mono">{finding.shadowedBy}</span>
              {finding.endsAt && <Time value={finding.endsAt} />}
            </Text>
          ),
        },
      ]}
    />
  );
}
