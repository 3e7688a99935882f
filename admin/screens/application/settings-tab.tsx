import {
  NumberInput,
  Radio,
  SimpleGrid,
  Stack,
  Switch,
  Text,
  Textarea,
  TextInput,
} from '@mantine/core';
import { isNotEmpty } from '@mantine/form';
import { mutate, notifyDone } from '@/api/mutate';
import { EditForm } from '@/forms/edit-form';
import { useEditor } from '@/forms/use-editor';
import { UpdateApplicationDocument, type ApplicationDetailsFragment } from '@/generated/graphql';
import { useWords } from '@/language/words';
import { ImageInput } from '@/parts/image-input';
import { ApplicationsPicker, RolePicker } from '@/parts/pickers';
import { FormSection } from '@/parts/section';
import { review } from '@/review/review';
import { useViewer } from '@/shell/viewer';
import { useText as useListText } from '../applications/messages';
import { useText } from './messages';
import { changesBetween, settingsOf } from './settings-values';

/** These change who may do what, so they are reviewed first. */
const REVIEWED_FIELDS = [
  'access',
  'audiences',
  'roles',
  'resourceId',
  'publicClient',
  'ignoreCase',
];

export function SettingsTab({
  application,
  editable,
}: {
  application: ApplicationDetailsFragment;
  editable: boolean;
}) {
  const text = useText();
  const list = useListText();
  const words = useWords();
  const seesAll = useViewer().can('roles.read');
  const initial = settingsOf(application);
  const filled = isNotEmpty(words.required);
  const editor = useEditor({
    initial,
    version: application.version,
    validate: { name: filled, resourceId: filled, tokenLifetime: filled, idleTimeout: filled },
    async save(values, expectedVersion) {
      const changes = changesBetween(initial, values);
      const run = (dryRun: boolean) =>
        mutate(UpdateApplicationDocument, {
          application: application.code,
          ...changes,
          expectedVersion,
          dryRun,
        });
      if (REVIEWED_FIELDS.some((name) => name in changes))
        return review({ title: text.reviewTitle, returnErrors: true, run });
      const result = await run(false);
      if (result.errors.length === 0) notifyDone(words.saved);
      return result;
    },
  });
  const field = editor.form.getInputProps;
  const code = (name: keyof typeof initial) => ({ classNames: { input: 'mono' }, ...field(name) });
  const toggle = (name: keyof typeof initial) => field(name, { type: 'checkbox' });
  const minutes = {
    min: 0,
    decimalScale: 2,
    rightSectionWidth: 72,
    rightSection: (
      <Text size="sm" c="dimmed">
        {text.minutes}
      </Text>
    ),
  };

  return (
    <EditForm editor={editor} readOnly={!editable}>
      {!application.builtIn && (
        <>
          <FormSection title={text.general} description={text.generalHint}>
            <TextInput label={words.name} required {...field('name')} />
            <Textarea label={words.description} rows={2} {...field('description')} />
            <ImageInput label={text.icon} {...field('icon')} />
            <TextInput
              required
              label={list.resourceId}
              description={text.resourceIdHint}
              {...code('resourceId')}
            />
          </FormSection>
          <FormSection title={text.addresses} description={text.addressesHint}>
            <TextInput
              label={text.frontendUrl}
              description={text.frontendUrlHint}
              {...code('frontendUrl')}
            />
            <TextInput label={text.backendUrl} {...code('backendUrl')} />
            <Textarea
              label={list.redirectUris}
              description={list.redirectUrisHint}
              autosize
              minRows={2}
              {...code('redirectUris')}
            />
            <Textarea
              label={text.postLogout}
              description={text.oneALine}
              autosize
              minRows={2}
              {...code('postLogoutRedirectUris')}
            />
            <TextInput
              label={text.backchannel}
              description={text.backchannelHint}
              {...code('backchannelLogoutUri')}
            />
          </FormSection>
          <FormSection title={text.access} description={text.accessHint}>
            <Radio.Group label={text.whoMayEnter} {...field('access')}>
              <Stack gap="xs" mt={4}>
                <Radio value="GRANTED" label={text.granted} />
                <Radio value="EVERYONE" label={text.everyone} />
              </Stack>
            </Radio.Group>
            {seesAll && (
              <>
                <ApplicationsPicker
                  label={text.audiences}
                  description={text.audiencesHint}
                  except={application.code}
                  disabled={!editable}
                  {...field('audiences')}
                />
                <RolePicker
                  label={text.machineRoles}
                  description={text.machineRolesHint}
                  disabled={!editable}
                  {...field('roles')}
                />
              </>
            )}
            <Switch
              label={text.publicClient}
              description={list.publicHint}
              {...toggle('publicClient')}
            />
            <Switch
              label={text.ignoreCase}
              description={text.ignoreCaseHint}
              {...toggle('ignoreCase')}
            />
          </FormSection>
        </>
      )}
      <FormSection title={text.signIns} description={text.signInsHint}>
        <SimpleGrid cols={2}>
          <NumberInput label={text.tokenLifetime} {...minutes} {...field('tokenLifetime')} />
          <NumberInput label={text.idleTimeout} {...minutes} {...field('idleTimeout')} />
        </SimpleGrid>
        <Switch
          label={text.singleSession}
          description={text.singleSessionHint}
          {...toggle('singleSession')}
        />
        <Switch label={text.requireMfa} {...toggle('requireMfa')} />
      </FormSection>
    </EditForm>
  );
}
