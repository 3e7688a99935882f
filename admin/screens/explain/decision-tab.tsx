import {
  Autocomplete,
  Button,
  Group,
  Paper,
  Select,
  SimpleGrid,
  Stack,
  TextInput,
} from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconRoute } from '@tabler/icons-react';
import { useEffect } from 'react';
import { refreshData } from '@/api/use-data';
import { useWords } from '@/language/words';
import { setUrl, useUrl } from '@/navigation/url-state';
import { EmptyState } from '@/parts/empty-state';
import { SingleRolePicker } from '@/parts/pickers';
import { UsernameField } from '../users/user-picker';
import { ApplicationChoice, useChosenApplication } from './application-choice';
import { Explanation } from './explanation';
import { ITEM_FIELDS, ITEM_KINDS, ItemPicker } from './item-picker';
import { useKinds, useText } from './messages';
import { askedIn, blanksOf, questionOf, WHO, type Asked } from './question';

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS'];

export function DecisionTab() {
  const text = useText();
  const words = useWords();
  const kinds = useKinds();
  const choice = useChosenApplication();
  const application = choice.chosen?.code;
  const asked = askedIn(useUrl());
  const form = useForm<Asked>({
    initialValues: asked,
    validate: (values) =>
      Object.fromEntries(blanksOf(values).map((field) => [field, words.required])),
  });
  useEffect(() => form.setValues(asked), [JSON.stringify(asked)]);
  const { who, kind, key, role } = form.values;
  form.watch('kind', () =>
    form.setFieldValue('key', form.getValues().kind === asked.kind ? asked.key : ''),
  );

  function ask(values: Asked) {
    if (JSON.stringify(values) === JSON.stringify(asked)) refreshData();
    else setUrl({ ...values, application });
  }

  return (
    <Stack>
      <Paper withBorder p="lg">
        <form onSubmit={form.onSubmit(ask)} noValidate>
          <SimpleGrid cols={{ xs: 3 }} verticalSpacing="sm">
            <ApplicationChoice
              choice={choice}
              onOptionSubmit={() => form.setFieldValue('key', '')}
            />
            <Select
              label={text.who}
              allowDeselect={false}
              data={WHO.map((value) => ({ value, label: text[value] }))}
              {...form.getInputProps('who')}
            />
            <div>
              {who === 'role' && (
                <SingleRolePicker
                  label={kinds.ROLE}
                  {...form.getInputProps('role')}
                  value={role || null}
                />
              )}
              {who !== 'role' && who !== 'nobody' && (
                <UsernameField label={text.username} {...form.getInputProps('user')} />
              )}
            </div>
          </SimpleGrid>
          <Group mt="sm" align="flex-start">
            <Select
              label={text.what}
              w={150}
              allowDeselect={false}
              data={[
                { value: 'request', label: text.request },
                ...ITEM_FIELDS.map((value) => ({ value, label: kinds[ITEM_KINDS[value]] })),
              ]}
              {...form.getInputProps('kind')}
            />
            {kind === 'request' ? (
              <>
                <Autocomplete
                  label={text.method}
                  w={110}
                  data={METHODS}
                  filter={({ options }) => options}
                  {...form.getInputProps('method')}
                />
                <TextInput
                  label={text.path}
                  placeholder="/customers/42"
                  flex="1 1 200px"
                  classNames={{ input: 'mono' }}
                  {...form.getInputProps('path')}
                />
              </>
            ) : (
              application && (
                <ItemPicker
                  application={application}
                  kind={kind}
                  flex="1 1 200px"
                  {...form.getInputProps('key')}
                  value={key || null}
                />
              )
            )}
            <Button type="submit" mt={26} disabled={!application}>
              {text.check}
            </Button>
          </Group>
        </form>
      </Paper>
      {application && blanksOf(asked).length === 0 ? (
        <Explanation
          key={JSON.stringify([application, asked])}
          question={questionOf(application, asked)}
        />
      ) : (
        <EmptyState icon={IconRoute} title={text.askTitle} hint={text.askHint} />
      )}
    </Stack>
  );
}
