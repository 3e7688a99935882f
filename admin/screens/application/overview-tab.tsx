import { Alert, Box, Button, Code, Grid, Input, Stack, Tabs, Text } from '@mantine/core';
import { IconInfoCircle, IconRefresh } from '@tabler/icons-react';
import { mutate } from '@/api/mutate';
import { RotateClientSecretDocument, type ApplicationDetailsFragment } from '@/generated/graphql';
import { setUrl, useUrl } from '@/navigation/url-state';
import { CopyField, CopyIcon } from '@/parts/copy';
import { Section } from '@/parts/section';
import { Time } from '@/parts/time';
import { useText as useListText } from '../applications/messages';
import { useText } from './messages';
import { RotateDialog } from './rotate-dialog';
import { snippetsFor } from './snippets';

interface Props {
  application: ApplicationDetailsFragment;
  issuer: string;
  editable: boolean;
}

export function OverviewTab(props: Props) {
  return (
    <Grid>
      <Grid.Col span={{ base: 12, lg: 5 }}>
        <Credentials {...props} />
      </Grid.Col>
      <Grid.Col span={{ base: 12, lg: 7 }}>
        <Snippets {...props} />
      </Grid.Col>
    </Grid>
  );
}

function Credentials({ application, issuer, editable }: Props) {
  const text = useText();
  const list = useListText();
  const { dialog } = useUrl();
  const { publicClient, hasSecret, oldSecretExpiresAt } = application;
  const secretState = publicClient
    ? list.publicHint
    : hasSecret
      ? text.secretStored
      : text.noSecret;
  return (
    <Section title={text.credentials} description={text.credentialsHint}>
      <Stack gap="sm">
        <CopyField label={list.clientId} value={application.code} />
        <CopyField label={list.resourceId} value={application.resourceId} />
        <CopyField label={text.issuer} value={issuer} />
        <CopyField label={text.discovery} value={`${issuer}/.well-known/openid-configuration`} />
        <Input.Wrapper label={list.clientSecret} labelElement="div">
          <Text size="sm" c="dimmed">
            {secretState}
          </Text>
          {oldSecretExpiresAt && (
            <Text size="sm" c="dimmed">
              {text.oldSecretUntil} <Time value={oldSecretExpiresAt} />
            </Text>
          )}
          {editable && !publicClient && (
            <Button
              mt="xs"
              variant="default"
              leftSection={<IconRefresh size={16} />}
              onClick={() => setUrl({ dialog: 'rotate' })}
            >
              {text.rotate}
            </Button>
          )}
        </Input.Wrapper>
      </Stack>
      {dialog === 'rotate' && editable && (
        <RotateDialog
          label={list.clientSecret}
          hasSecret={hasSecret}
          rotate={(overlapSeconds) =>
            mutate(RotateClientSecretDocument, { application: application.code, overlapSeconds })
          }
        />
      )}
    </Section>
  );
}

function Snippets({ application, issuer }: Props) {
  const text = useText();
  const url = useUrl();
  const snippets = snippetsFor(application, issuer);
  const shown = snippets.find(({ name }) => name === url.snippet) ?? snippets[0];
  if (!shown) return null;
  return (
    <Section title={text.integrate} description={text.integrateHint}>
      <Tabs
        variant="outline"
        value={shown.name}
        onChange={(snippet) => setUrl({ snippet }, { replace: true })}
      >
        <Tabs.List mb="sm">
          {snippets.map(({ name }) => (
            <Tabs.Tab key={name} value={name} px="sm">
              {name}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        <Tabs.Panel value={shown.name} pos="relative">
          <Code block p="md" bg="var(--well)" bd="1px solid var(--line)" lh={1.7} tabIndex={0}>
            {shown.code}
          </Code>
          <Box pos="absolute" top={8} right={8}>
            <CopyIcon value={shown.code} name={text.snippet} />
          </Box>
          {shown.callback && !application.redirectUris.includes(shown.callback) && (
            <Alert mt="sm" p="sm" icon={<IconInfoCircle size={18} />} role="note">
              {text.addRedirect(shown.callback)}
            </Alert>
          )}
        </Tabs.Panel>
      </Tabs>
    </Section>
  );
}
