import { Drawer, Stack } from '@mantine/core';
import { useData } from '@/api/use-data';
import { AuditChangesDocument, OneAuditEntryDocument } from '@/generated/graphql';
import { useWords } from '@/language/words';
import { setUrl } from '@/navigation/url-state';
import { Await } from '@/parts/await';
import { Facts } from '@/parts/facts';
import { NotFound } from '@/parts/not-found';
import { Pager } from '@/parts/pager';
import { usePaging } from '@/parts/paging';
import { Time } from '@/parts/time';
import { useReturnFocus } from '@/parts/use-return-focus';
import { ChangeList } from '@/review/change-list';
import { useActionName } from './action-name';
import { useText } from './messages';

/** One import can hold 100,000 changes, so they come a page at a time. */
function Changes({ id }: { id: string }) {
  const paging = usePaging(100, 'changes');
  const query = useData(AuditChangesDocument, { id, ...paging.variables });
  return (
    <Await query={query}>
      {({ auditEntry: entry }) =>
        !!entry?.changes.totalCount && (
          <div>
            <ChangeList
              key={entry.changes.pageInfo.endCursor}
              changes={entry.changes.nodes}
              maxHeight="none"
            />
            <Pager rows={entry.changes} paging={paging} busy={query.fetching} />
          </div>
        )
      }
    </Await>
  );
}

export function EntryDrawer({ id }: { id: string }) {
  const text = useText();
  const words = useWords();
  const actionName = useActionName();
  useReturnFocus();
  const query = useData(OneAuditEntryDocument, { id });
  return (
    <Drawer
      opened
      size={720}
      title={text.entry}
      onClose={() => setUrl({ entry: null, changes: null })}
    >
      <Await query={query}>
        {({ auditEntry: entry }) =>
          entry ? (
            <Stack>
              <Facts
                facts={[
                  [text.action, actionName(entry.action)],
                  [text.time, <Time key="at" value={entry.at} />],
                  [text.actor, `${entry.actor.name} · ${text[entry.actor.type]}`],
                  [words.application, entry.application],
                  [text.detail, entry.detail],
                  [text.address, entry.address],
                  [text.requestId, entry.requestId],
                ]}
              />
              <Changes id={id} />
            </Stack>
          ) : (
            <NotFound />
          )
        }
      </Await>
    </Drawer>
  );
}
