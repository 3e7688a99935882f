import { Anchor, Button, Text, TextInput } from '@mantine/core';
import { IconClockCog, IconHistory } from '@tabler/icons-react';
import { fetchData, useData } from '@/api/use-data';
import { fromLocalTime } from '@/forms/values';
import { AuditExportDocument, AuditListDocument, type AuditFilter } from '@/generated/graphql';
import { useWords } from '@/language/words';
import { setUrl, useUrl } from '@/navigation/url-state';
import { DataTable } from '@/parts/data-table';
import { DownloadButton } from '@/parts/download-button';
import { EmptyState } from '@/parts/empty-state';
import { chosenOf, FilterSelect } from '@/parts/filter-select';
import { PageHeader } from '@/parts/page-header';
import { usePaging } from '@/parts/paging';
import { ApplicationPicker } from '@/parts/pickers';
import { SearchBox } from '@/parts/search-box';
import { Time } from '@/parts/time';
import { useViewer } from '@/shell/viewer';
import { useActionName } from './action-name';
import { EntryDrawer } from './entry-drawer';
import { EntryTarget } from './entry-target';
import { useText } from './messages';
import { RetentionDialog } from './retention-dialog';

const CATEGORIES = ['CHANGE', 'SIGN_IN'] as const;

export function AuditScreen() {
  const text = useText();
  const actionName = useActionName();
  const url = useUrl();
  const paging = usePaging(25);
  const setsRetention = useViewer().can('settings.write');
  const filter: AuditFilter = {
    actor: url.actor,
    target: url.target,
    application: url.application,
    category: chosenOf(CATEGORIES, url.category),
    from: fromLocalTime(url.from),
    to: fromLocalTime(url.to),
  };
  const query = useData(AuditListDocument, { filter, ...paging.variables });

  const csv = async () => (await fetchData(AuditExportDocument, { filter })).exportAudit;

  return (
    <>
      <PageHeader title={text.title} description={text.intro}>
        {setsRetention && (
          <Button
            variant="default"
            leftSection={<IconClockCog size={16} />}
            onClick={() => setUrl({ dialog: 'retention' })}
          >
            {text.retention}
          </Button>
        )}
        <DownloadButton name="doorward-audit.csv" content={csv}>
          {text.exportCsv}
        </DownloadButton>
      </PageHeader>
      <DataTable
        label={text.title}
        query={query}
        rows={query.data?.auditEntries}
        rowKey={({ id }) => id}
        paging={paging}
        filtered={Object.values(filter).some(Boolean)}
        toolbar={<Filters />}
        onRowClick={({ id }) => setUrl({ entry: id })}
        empty={<EmptyState icon={IconHistory} title={text.empty} />}
        columns={[
          { header: text.time, width: 190, cell: ({ at }) => <Time value={at} /> },
          {
            header: text.actor,
            cell: ({ actor }) => (
              <Text size="sm" fw={500} maw={180} truncate>
                {actor.name}
              </Text>
            ),
          },
          {
            header: text.action,
            cell: ({ id, action }) => (
              <Anchor component="button" ta="left" size="sm" onClick={() => setUrl({ entry: id })}>
                {actionName(action)}
              </Anchor>
            ),
          },
          { header: text.target, cell: (entry) => <EntryTarget entry={entry} /> },
          {
            header: text.address,
            cell: ({ address }) => (
              <Text size="sm" c="dimmed">
                {address}
              </Text>
            ),
          },
        ]}
      />
      {url.entry && <EntryDrawer key={url.entry} id={url.entry} />}
      {url.dialog === 'retention' && setsRetention && <RetentionDialog />}
    </>
  );
}

function Filters() {
  const text = useText();
  const words = useWords();
  const url = useUrl();
  const seesApplications = useViewer().can('applications.read');
  return (
    <>
      <SearchBox label={text.actorSearch} parameter="actor" w={200} />
      <SearchBox label={text.target} parameter="target" w={200} />
      {seesApplications && (
        <ApplicationPicker
          aria-label={words.application}
          placeholder={words.anyApplication}
          clearable
          w={200}
          value={url.application ?? null}
          onChange={(application) => setUrl({ application, after: null })}
        />
      )}
      <FilterSelect
        label={text.category}
        parameter="category"
        all={text.anyCategory}
        options={CATEGORIES.map((value) => ({ value, label: text[value] }))}
      />
      {(['from', 'to'] as const).map((end) => (
        <TextInput
          key={end}
          type="datetime-local"
          aria-label={text[end]}
          leftSection={
            <Text size="xs" c="dimmed">
              {text[end]}
            </Text>
          }
          leftSectionWidth={48}
          defaultValue={url[end]}
          ref={(input) => {
            // Back and Forward change the filter, but a half-typed date must not be wiped.
            if (input && input !== document.activeElement) input.value = url[end] ?? '';
          }}
          onChange={({ currentTarget }) =>
            setUrl({ [end]: currentTarget.value, after: null }, { replace: true })
          }
        />
      ))}
    </>
  );
}
