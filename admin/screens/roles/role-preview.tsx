import { Badge, Box, Flex, Stack } from '@mantine/core';
import { useEffect, useState, type ReactNode } from 'react';
import { apiClient } from '@/api/client';
import { describeFailure, wordingOf } from '@/api/failures';
import { useData } from '@/api/use-data';
import { Problems } from '@/forms/problems';
import {
  DraftRoleMenuDocument,
  RoleMenuDocument,
  type MenuFieldsFragment,
  type UpdateRoleInput,
} from '@/generated/graphql';
import { Await } from '@/parts/await';
import { Section } from '@/parts/section';
import { ApplicationChoice, useChosenApplication } from '../explain/application-choice';
import { MenuPreview } from '../explain/menu-preview';
import { useText } from './messages';

interface Props {
  role: string;
  /** Unsaved edits, which the server tries in a dry run. */
  draft: Pick<UpdateRoleInput, 'permissions' | 'includes'> | undefined;
}

const PAUSE_MS = 200;

function RoleMenu({ role, draft, application }: Props & { application: string }) {
  const stored = useData(RoleMenuDocument, { role, application });
  const [tried, setTried] = useState<{ access?: MenuFieldsFragment; failure?: string }>();
  useEffect(() => {
    if (!draft) return setTried(undefined);
    let wanted = true;
    async function tryDraft() {
      const input = { ...draft, role, dryRun: true };
      const { data, error } = await apiClient().mutation(DraftRoleMenuDocument, {
        input,
        application,
      });
      const problem = data?.updateRole.errors[0];
      const failure = error ? describeFailure(error) : problem && wordingOf(problem);
      if (wanted) setTried({ access: data?.updateRole.role?.access, failure });
    }
    const timer = setTimeout(() => void tryDraft(), PAUSE_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [JSON.stringify(draft), role, application]);

  if (tried?.failure) return <Problems problems={[{ code: 'INVALID', message: tried.failure }]} />;
  if (tried?.access) return <MenuPreview access={tried.access} />;
  return (
    <Await query={stored}>{(data) => data.role && <MenuPreview access={data.role.access} />}</Await>
  );
}

/** Puts a role's menu and buttons beside whatever edits it: those of `suggested`, until one is chosen. */
export function WithPreview({
  children,
  suggested,
  ...preview
}: Props & { children: ReactNode; suggested?: string }) {
  const text = useText();
  const choice = useChosenApplication(suggested);
  return (
    <Flex gap="md" direction={{ base: 'column', md: 'row' }} align={{ md: 'flex-start' }}>
      <Box flex={1} miw={0}>
        {children}
      </Box>
      <Box w={{ md: 340 }} flex="none">
        <Section title={text.preview} description={text.previewHint}>
          <Stack gap="sm">
            <ApplicationChoice choice={choice} />
            {preview.draft && <Badge color="orange">{text.withEdits}</Badge>}
            {choice.chosen && (
              <RoleMenu key={choice.chosen.code} {...preview} application={choice.chosen.code} />
            )}
          </Stack>
        </Section>
      </Box>
    </Flex>
  );
}
