import { Box, Button, Flex, Paper } from '@mantine/core';
import { IconPlus, IconSitemap } from '@tabler/icons-react';
import { useAllNodes } from '@/api/use-all-nodes';
import { GroupsDocument } from '@/generated/graphql';
import { setUrl, useUrl } from '@/navigation/url-state';
import { Await } from '@/parts/await';
import { EmptyState } from '@/parts/empty-state';
import { NotFound } from '@/parts/not-found';
import { PageHeader } from '@/parts/page-header';
import { SearchBox } from '@/parts/search-box';
import { useViewer } from '@/shell/viewer';
import { GroupDetails } from './group-details';
import { GroupDialog } from './group-dialog';
import { GroupTree } from './group-tree';
import { useText } from './messages';

export function GroupsScreen() {
  const text = useText();
  const { code, find = '', dialog } = useUrl();
  const mayWrite = useViewer().can('users.write');
  const query = useAllNodes(GroupsDocument, {}, (data) => data.groups);
  const current = query.data?.find((group) => (code ? group.code === code : !group.parent));
  return (
    <>
      <PageHeader title={text.title} description={text.description}>
        {mayWrite && (
          <Button leftSection={<IconPlus size={16} />} onClick={() => setUrl({ dialog: 'create' })}>
            {text.create}
          </Button>
        )}
      </PageHeader>
      <Await query={query}>
        {(groups) =>
          groups.length === 0 ? (
            <Paper withBorder>
              <EmptyState icon={IconSitemap} title={text.empty} hint={text.description} />
            </Paper>
          ) : (
            <Flex gap="md" direction={{ base: 'column', md: 'row' }} align={{ md: 'flex-start' }}>
              <Paper withBorder p="sm" w={{ md: 290 }} flex="none">
                <SearchBox label={text.search} parameter="find" w="100%" />
                <Box mt="xs" mah={{ base: 260, md: '65dvh' }} style={{ overflowY: 'auto' }}>
                  <GroupTree groups={groups} current={current?.code} search={find} />
                </Box>
              </Paper>
              {current ? (
                <GroupDetails key={current.id} group={current} groups={groups} />
              ) : (
                <Box flex={1}>{!query.fetching && <NotFound />}</Box>
              )}
            </Flex>
          )
        }
      </Await>
      {mayWrite && dialog === 'create' && <GroupDialog />}
      {mayWrite && dialog === 'subgroup' && current && <GroupDialog parent={current.code} />}
      {mayWrite && dialog === 'edit' && current && <GroupDialog group={current} />}
    </>
  );
}
