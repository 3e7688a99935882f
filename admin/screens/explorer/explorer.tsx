import { Badge, Button, Grid, Paper, Stack } from '@mantine/core';
import { IconPlayerPlayFilled } from '@tabler/icons-react';
import { graphql } from 'cm6-graphql';
import { Kind, parse } from 'graphql';
import { useMemo, useState } from 'react';
import { fetchSignedIn } from '@/api/client';
import { serverPath } from '@/navigation/address';
import { Await } from '@/parts/await';
import CodeMirrorField from '@/parts/code-mirror';
import { PageHeader } from '@/parts/page-header';
import { useText } from './messages';
import { SchemaBrowser } from './schema-browser';
import { useSchema } from './use-schema';

/** Outlives the screen, but is in no storage or URL: variables may hold a password. */
let draft = {
  query: '{\n  viewer {\n    name\n    capabilities\n  }\n}\n',
  variables: '{}',
};

function firstOperationName(query: string): string | undefined {
  try {
    return parse(query).definitions.find((one) => one.kind === Kind.OPERATION_DEFINITION)?.name
      ?.value;
  } catch {
    // The server's answer says what is wrong with it.
    return undefined;
  }
}

async function send(query: string, variables: unknown): Promise<{ status?: number; body: string }> {
  try {
    const response = await fetchSignedIn(serverPath('/graphql'), {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ query, variables, operationName: firstOperationName(query) }),
    });
    return { status: response.status, body: JSON.stringify(await response.json(), null, 2) };
  } catch (error) {
    return { body: String(error) };
  }
}

export default function Explorer() {
  const text = useText();
  const schema = useSchema();
  const [request, setRequest] = useState(draft);
  const [variablesError, setVariablesError] = useState<string>();
  const [answer, setAnswer] = useState<{ status?: number; body: string }>({ body: '' });
  const [running, setRunning] = useState(false);
  const language = useMemo(() => graphql(schema.data), [schema.data]);
  const edit = (part: Partial<typeof draft>) => setRequest((draft = { ...draft, ...part }));

  async function run() {
    if (running) return;
    let variables: unknown;
    try {
      variables = JSON.parse(draft.variables.trim() || '{}');
    } catch {
      return setVariablesError(text.badVariables);
    }
    setVariablesError(undefined);
    setRunning(true);
    setAnswer(await send(draft.query, variables));
    setRunning(false);
  }

  return (
    <>
      <PageHeader title={text.title} description={text.intro}>
        {answer.status && (
          <Badge size="lg" color={answer.status === 200 ? 'teal' : 'red'}>
            HTTP {answer.status}
          </Badge>
        )}
        <Button leftSection={<IconPlayerPlayFilled size={14} />} loading={running} onClick={run}>
          {text.run}
        </Button>
      </PageHeader>
      <Grid>
        <Grid.Col span={{ base: 12, lg: 8.5 }}>
          <Paper
            withBorder
            p="md"
            onKeyDownCapture={(event) => {
              if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
              event.preventDefault();
              event.stopPropagation();
              void run();
            }}
          >
            <Grid>
              <Grid.Col span={{ base: 12, xs: 6 }}>
                <Stack gap="sm">
                  <CodeMirrorField
                    label={text.operation}
                    height={420}
                    extension={language}
                    value={request.query}
                    onChange={(query) => edit({ query })}
                  />
                  <CodeMirrorField
                    label={text.variables}
                    height={140}
                    language="json"
                    error={variablesError}
                    value={request.variables}
                    onChange={(variables) => edit({ variables })}
                  />
                </Stack>
              </Grid.Col>
              <Grid.Col span={{ base: 12, xs: 6 }}>
                <CodeMirrorField
                  label={text.answer}
                  height={600}
                  language="json"
                  value={answer.body}
                />
              </Grid.Col>
            </Grid>
          </Paper>
        </Grid.Col>
        <Grid.Col span={{ base: 12, lg: 3.5 }}>
          <Paper withBorder p="md">
            <Await query={schema}>{(data) => <SchemaBrowser schema={data} />}</Await>
          </Paper>
        </Grid.Col>
      </Grid>
    </>
  );
}
