import { ColorSwatch, Group, Paper, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useData } from '@/api/use-data';
import { SignInPreviewDocument, type SignInPageInput } from '@/generated/graphql';
import { useLanguage } from '@/language/language';
import { Await } from '@/parts/await';
import { useText } from './messages';

const HEIGHT = 580;

const ifLike = (pattern: RegExp, value?: string | null) =>
  value && pattern.test(value) ? value : null;

/** Without the parts that are still being typed, which the server would refuse. */
function finishedParts(style: SignInPageInput): SignInPageInput {
  const picture = /^(data:|https?:\/\/[^\s/]+\/\S+$)/i;
  return {
    ...style,
    color: ifLike(/^#[\da-f]{6}$/i, style.color),
    logo: ifLike(picture, style.logo),
    background: ifLike(picture, style.background),
  };
}

/** A sandboxed frame may not take the focus, and logs an error if it tries. */
const withoutAutofocus = (html: string) => html.replace(/(<input\b[^>]*)\sautofocus\b/g, '$1');

/** The real page, as the server would render it with this style. */
export function Preview({ application, style }: { application?: string; style: SignInPageInput }) {
  const text = useText();
  const language = useLanguage() === 'en' ? 'en' : 'zh';
  const [settled] = useDebouncedValue(JSON.stringify(finishedParts(style)), 250);
  const query = useData(SignInPreviewDocument, {
    input: { application, language, style: JSON.parse(settled) as SignInPageInput },
  });
  return (
    <Paper withBorder style={{ overflow: 'hidden' }}>
      <Group
        gap={6}
        px="md"
        py={10}
        bg="var(--well)"
        style={{ borderBottom: '1px solid var(--line)' }}
      >
        {[1, 2, 3].map((dot) => (
          <ColorSwatch
            key={dot}
            size={10}
            color="var(--mantine-color-default-border)"
            withShadow={false}
          />
        ))}
        <Text size="xs" c="dimmed" flex={1} ta="center" pr={48}>
          {text.preview}
        </Text>
      </Group>
      <Await query={query}>
        {({ signInPagePreview }) => (
          <iframe
            title={text.preview}
            sandbox=""
            inert
            srcDoc={withoutAutofocus(signInPagePreview)}
            width="100%"
            height={HEIGHT}
            style={{ border: 0, display: 'block' }}
          />
        )}
      </Await>
    </Paper>
  );
}
