import { Box, Button, Group, Text } from '@mantine/core';
import { IconPencil, IconPlus } from '@tabler/icons-react';
import { mutate } from '@/api/mutate';
import { DeleteButtonDocument, type EditedButtonFragment } from '@/generated/graphql';
import { useWords } from '@/language/words';
import { setUrl, useUrl } from '@/navigation/url-state';
import { ActionMenu } from '@/parts/action-menu';
import { MethodBadge } from '@/parts/badges';
import { Section } from '@/parts/section';
import { useRecordActions } from '@/review/use-record-actions';
import { ButtonDialog } from './button-dialog';
import { useText } from './messages';
import type { PageProps } from './page-editor';

export function ButtonList({ application, page, editable }: PageProps) {
  const text = useText();
  const { deletion } = useRecordActions();
  const words = useWords();
  const url = useUrl();

  const remove = ({ key, code }: EditedButtonFragment) =>
    deletion({
      title: text.deleteTitle(code),
      intro: text.deleteButtonIntro,
      success: text.deleted,
      run: (dryRun) => mutate(DeleteButtonDocument, { application, button: key, dryRun }),
    });

  return (
    <Section
      title={text.buttons}
      description={text.buttonsHint}
      actions={
        editable && (
          <Button
            variant="default"
            size="xs"
            leftSection={<IconPlus size={14} />}
            onClick={() => setUrl({ dialog: 'button' })}
          >
            {text.addButton}
          </Button>
        )
      }
    >
      {page.buttons.length === 0 && (
        <Text size="sm" c="dimmed">
          {text.noButtons}
        </Text>
      )}
      {page.buttons.map((button) => (
        <Group
          key={button.key}
          wrap="nowrap"
          align="flex-start"
          py={8}
          style={{ borderTop: '1px solid var(--line)' }}
        >
          <Box flex={1} miw={0}>
            <Group gap="xs" mih={28}>
              <b className="mono">{button.code}</b>
              <Text size="sm" c="dimmed">
                {button.description}
              </Text>
            </Group>
            {button.apiRules.map(({ key, method, pattern }) => (
              <Group key={key} gap="xs" wrap="nowrap" mt={4}>
                <MethodBadge method={method} />
                <span className="mono">{pattern}</span>
              </Group>
            ))}
          </Box>
          {editable && (
            <ActionMenu
              name={button.code}
              actions={[
                {
                  label: words.edit,
                  icon: IconPencil,
                  onClick: () => setUrl({ dialog: 'button', button: button.code }),
                },
                remove(button),
              ]}
            />
          )}
        </Group>
      ))}
      {editable && url.dialog === 'button' && (
        <ButtonDialog
          application={application}
          page={page.key}
          button={page.buttons.find(({ code }) => code === url.button)}
        />
      )}
    </Section>
  );
}
