import { Button, Grid, Group, Paper } from '@mantine/core';
import { IconBraces, IconClick, IconListTree, IconPlus, IconUpload } from '@tabler/icons-react';
import { useMemo } from 'react';
import { useAllNodes } from '@/api/use-all-nodes';
import { EditedPagesDocument } from '@/generated/graphql';
import { setUrl, useUrl } from '@/navigation/url-state';
import { Await } from '@/parts/await';
import { EmptyState } from '@/parts/empty-state';
import { SearchBox } from '@/parts/search-box';
import { ImportPagesDialog } from '../importing/import-pages-dialog';
import { useText as useImportText } from '../importing/messages';
import { OriginalsMenu } from '../importing/originals-menu';
import { AddPageDialog } from './add-page-dialog';
import { JsonDialog } from './json-dialog';
import { useText } from './messages';
import { Outline } from './outline';
import { PageEditor } from './page-editor';
import { TreePanel } from './tree-panel';

export function PagesTab({ application, editable }: { application: string; editable: boolean }) {
  const text = useText();
  const { importRoutes } = useImportText();
  const { page: key, dialog } = useUrl();
  const query = useAllNodes(
    EditedPagesDocument,
    { application },
    (data) => data.application?.pages,
  );
  const outline = useMemo(() => new Outline(query.data ?? []), [query.data]);

  const selected = outline.pages.find((page) => page.key === key);
  const isEmpty = outline.pages.length === 0;
  const adders = editable && (
    <>
      <Button
        variant={isEmpty ? 'filled' : 'default'}
        leftSection={<IconUpload size={16} />}
        onClick={() => setUrl({ dialog: 'import' })}
      >
        {importRoutes}
      </Button>
      <Button
        variant={isEmpty ? 'default' : 'filled'}
        leftSection={<IconPlus size={16} />}
        onClick={() => setUrl({ dialog: 'add' })}
      >
        {text.addPage}
      </Button>
    </>
  );

  const content = (
    <>
      {isEmpty ? (
        <Paper withBorder>
          <EmptyState icon={IconListTree} title={text.empty} hint={text.emptyHint}>
            {adders}
          </EmptyState>
        </Paper>
      ) : (
        <>
          <Group gap="xs" mb="md">
            <SearchBox label={text.search} mr="auto" w="auto" flex="1 1 140px" maw={320} />
            <OriginalsMenu application={application} kind="PAGES" />
            {editable && (
              <Button
                variant="default"
                leftSection={<IconBraces size={16} />}
                onClick={() => setUrl({ dialog: 'json' })}
              >
                {text.editJson}
              </Button>
            )}
            {adders}
          </Group>
          <Grid>
            <Grid.Col span={{ base: 12, sm: 5 }}>
              <TreePanel
                application={application}
                outline={outline}
                selected={selected}
                editable={editable}
                query={query}
              />
            </Grid.Col>
            <Grid.Col span={{ base: 12, sm: 7 }}>
              {selected ? (
                <PageEditor
                  key={selected.id}
                  application={application}
                  page={selected}
                  editable={editable}
                />
              ) : (
                <Paper withBorder>
                  <EmptyState
                    icon={IconClick}
                    color="gray"
                    title={text.choose}
                    hint={text.chooseHint}
                  />
                </Paper>
              )}
            </Grid.Col>
          </Grid>
        </>
      )}
      {editable && dialog === 'import' && <ImportPagesDialog application={application} />}
      {editable && dialog === 'json' && <JsonDialog application={application} />}
      {editable && dialog === 'add' && <AddPageDialog application={application} />}
      {editable && dialog === 'add-child' && (
        <AddPageDialog application={application} parent={selected} />
      )}
    </>
  );
  return <Await query={query}>{() => content}</Await>;
}
