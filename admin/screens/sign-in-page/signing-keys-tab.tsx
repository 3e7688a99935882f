import { Badge, Button } from '@mantine/core';
import { IconRefresh } from '@tabler/icons-react';
import { mutate } from '@/api/mutate';
import { useData } from '@/api/use-data';
import { RotateSigningKeyDocument, SigningKeyListDocument } from '@/generated/graphql';
import { useWords } from '@/language/words';
import { DataTable } from '@/parts/data-table';
import { Time } from '@/parts/time';
import { review } from '@/review/review';
import { useText } from './messages';

export function SigningKeysTab({ editable }: { editable: boolean }) {
  const text = useText();
  const words = useWords();
  const query = useData(SigningKeyListDocument, {});
  const rotate = (how: 'rotate' | 'revoke') =>
    review({
      title: text[`${how}Title`],
      intro: text[`${how}Intro`],
      confirmLabel: text[how],
      danger: how === 'revoke',
      run: (dryRun) => mutate(RotateSigningKeyDocument, { revokeOld: how === 'revoke', dryRun }),
    });

  return (
    <DataTable
      label={text.keys}
      query={query}
      rows={query.data && { nodes: query.data.signingKeys }}
      rowKey={({ id }) => id}
      empty={null}
      toolbar={
        editable && (
          <>
            <Button variant="default" ml="auto" onClick={() => rotate('revoke')}>
              {text.revoke}
            </Button>
            <Button leftSection={<IconRefresh size={16} />} onClick={() => rotate('rotate')}>
              {text.rotate}
            </Button>
          </>
        )
      }
      columns={[
        { header: text.keyId, cell: ({ id }) => <span className="mono">{id}</span> },
        { header: text.created, cell: ({ createdAt }) => <Time value={createdAt} /> },
        {
          header: words.status,
          cell: ({ current, retiresAt }) =>
            current ? (
              <Badge color="teal">{text.current}</Badge>
            ) : (
              retiresAt && (
                <>
                  {text.retires} <Time value={retiresAt} />
                </>
              )
            ),
        },
      ]}
    />
  );
}
