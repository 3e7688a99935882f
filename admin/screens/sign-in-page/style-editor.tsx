import { ColorInput, Grid, Stack, Textarea, TextInput } from '@mantine/core';
import { notifyDone, type Payload } from '@/api/mutate';
import { EditForm } from '@/forms/edit-form';
import { useEditor } from '@/forms/use-editor';
import { orNull } from '@/forms/values';
import type { SignInPageInput, SignInStyleFragment } from '@/generated/graphql';
import { useWords } from '@/language/words';
import { ImageInput } from '@/parts/image-input';
import { Section } from '@/parts/section';
import { useText } from './messages';
import { Preview } from './preview';

const PARTS = ['title', 'color', 'logo', 'background', 'footer'] as const;
const SWATCHES = ['#4f46e5', '#2563eb', '#0e7490', '#047857', '#b45309', '#be123c', '#1f2937'];

const eachPart = <Value,>(valueOf: (part: (typeof PARTS)[number]) => Value) =>
  Object.fromEntries(PARTS.map((part) => [part, valueOf(part)])) as Record<
    (typeof PARTS)[number],
    Value
  >;

interface Props {
  /** Without it, the style is the global one. */
  application?: string;
  style: SignInStyleFragment;
  version: number;
  editable: boolean;
  save: (style: SignInPageInput, expectedVersion: number | undefined) => Promise<Payload>;
}

export function StyleEditor({ application, style, version, editable, save }: Props) {
  const text = useText();
  const words = useWords();
  const editor = useEditor({
    initial: eachPart((part) => style[part] ?? ''),
    version,
    save: (values, expectedVersion) =>
      save(
        eachPart((part) => orNull(values[part])),
        expectedVersion,
      ),
    onSaved: () => notifyDone(words.saved),
  });
  const { getInputProps: field, values } = editor.form;

  return (
    <Grid>
      <Grid.Col span={{ base: 12, sm: 5 }}>
        <EditForm editor={editor} readOnly={!editable}>
          <Section
            title={text.look}
            description={application ? text.overrideHint : text.globalHint}
          >
            <Stack>
              <TextInput label={text.heading} {...field('title')} />
              <ColorInput
                label={text.color}
                placeholder={SWATCHES[0]}
                swatches={SWATCHES}
                withEyeDropper={false}
                {...field('color')}
              />
              <ImageInput label={text.logo} {...field('logo')} />
              <ImageInput label={text.background} {...field('background')} />
              <Textarea label={text.footer} rows={2} {...field('footer')} />
            </Stack>
          </Section>
        </EditForm>
      </Grid.Col>
      <Grid.Col span={{ base: 12, sm: 7 }}>
        <Preview application={application} style={eachPart((part) => orNull(values[part]))} />
      </Grid.Col>
    </Grid>
  );
}
