import { Button, Group, Paper, Stack } from '@mantine/core';
import { IconApi, IconPlus, IconUpload } from '@tabler/icons-react';
import { setUrl, useUrl } from '@/navigation/url-state';
import { Await } from '@/parts/await';
import { EmptyState } from '@/parts/empty-state';
import { ImportApiDialog } from '../importing/import-api-dialog';
import { useText as useImportText } from '../importing/messages';
import { OriginalsMenu } from '../importing/originals-menu';
import { useText } from './messages';
import { RuleDialog } from './rule-dialog';
import { RuleTable } from './rule-table';
import { RuleTester } from './rule-tester';
import { useApiRules } from './use-api-rules';

export function ApiRulesTab({ application, editable }: { application: string; editable: boolean }) {
  const text = useText();
  const { importApi } = useImportText();
  const { dialog, rule } = useUrl();
  const query = useApiRules(application);
  const edited = query.data?.find(({ key }) => key === rule);
  const isEmpty = query.data?.length === 0;
  const adders = editable && (
    <>
      <Button
        variant={isEmpty ? 'filled' : 'default'}
        leftSection={<IconUpload size={16} />}
        onClick={() => setUrl({ dialog: 'import' })}
      >
        {importApi}
      </Button>
      <Button
        variant={isEmpty ? 'default' : 'filled'}
        leftSection={<IconPlus size={16} />}
        onClick={() => setUrl({ dialog: 'add' })}
      >
        {text.addRule}
      </Button>
    </>
  );

  return (
    <>
      <Await query={query}>
        {(rules) =>
          isEmpty ? (
            <Paper withBorder>
              <EmptyState icon={IconApi} title={text.empty} hint={text.emptyHint}>
                {adders}
              </EmptyState>
            </Paper>
          ) : (
            <Stack>
              <RuleTester application={application} editable={editable} />
              <RuleTable application={application} query={query} rules={rules} editable={editable}>
                <Group gap="xs" ml="auto">
                  <OriginalsMenu application={application} kind="API_RULES" />
                  {adders}
                </Group>
              </RuleTable>
            </Stack>
          )
        }
      </Await>
      {editable && dialog === 'import' && <ImportApiDialog application={application} />}
      {editable && (dialog === 'add' || edited) && (
        <RuleDialog key={rule} application={application} rule={edited} />
      )}
    </>
  );
}
