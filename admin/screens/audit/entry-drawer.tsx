import { Drawer, Stack } from '@mantine/core';
import { useAllNodes } from '@/api/use-all-nodes';
import { useData } from '@/api/use-data';
import { AuditChangesDocument, OneAuditEntryDocument } from '@/generated/graphql';
import { useWords } from '@/language/words';
import { setUrl } from '@/navigation/url-state';
import { Await } from '@/parts/await';
import { Facts } from '@/parts/facts';
import { NotFound } from '@/parts/not-found';
import { Time } from '@/parts/time';
import { ChangeList } from '@/review/change-list';
import { useReturnFocus } from '@/parts/use-return-focus';
import { useActionName } from './action-name';
import { useText } from './messages';

export function EntryDrawer({ id }: { id: string }) {
  const text = useText();
  const words = useWords();
  const actionName = useActionName();
  useReturnFocus();
  const query = useData(OneAuditEntryDocument, { id });
  const changes = useAllNodes(AuditChangesDocument, { id }, (data) => data.auditEntry?.changes);
  return (
    <Drawer opened size={720} title={text.entry} onClose={() => setUrl({ entry: null })}>
      <Await query={query}>
        {({ auditEntry: entry }) =>
          entry ? (
            <Stack>
              <Facts
                facts={[
                  [text.action, actionName(entry.action)],
                  [text.time, <Time key="at" value={entry.at} />],
                  [text.actor, `${entry.actor.name} · ${text[entry.actor.type]}`],
                  [words.application, entry.applicationCode],
                  [text.detail, entry.detail],
                  [text.address, entry.address],
                  [text.requestId, entry.requestId],
                ]}
              />
              <Await query={changes}>
                {(nodes) => nodes.length > 0 && <ChangeList changes={nodes} maxHeight="none" />}
              </Await>
            </Stack>
          ) : (
            <NotFound />
          )
        }
      </Await>
    </Drawer>
  );
}
