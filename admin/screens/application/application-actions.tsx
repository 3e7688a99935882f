import { IconPlayerPause, IconPlayerPlay, IconTrash } from '@tabler/icons-react';
import { mutate } from '@/api/mutate';
import {
  DeleteApplicationDocument,
  UpdateApplicationDocument,
  type ApplicationDetailsFragment,
} from '@/generated/graphql';
import { useWords } from '@/language/words';
import { navigate } from '@/navigation/navigate';
import { ActionMenu } from '@/parts/action-menu';
import { review } from '@/review/review';
import { useViewer } from '@/shell/viewer';
import { useText } from './messages';

export function ApplicationActions({ application }: { application: ApplicationDetailsFragment }) {
  const text = useText();
  const words = useWords();
  const mayDelete = useViewer().can('applications.write');
  const { code, name, enabled } = application;
  const switchLabel = enabled ? words.disable : words.enable;

  const switchOver = () =>
    review({
      title: enabled ? text.disableTitle(name) : text.enableTitle(name),
      intro: enabled && text.disableIntro,
      confirmLabel: switchLabel,
      danger: enabled,
      run: (dryRun) =>
        mutate(UpdateApplicationDocument, { application: code, enabled: !enabled, dryRun }),
    });

  async function remove() {
    const deleted = await review({
      title: text.deleteTitle(name),
      intro: text.deleteIntro,
      confirmLabel: words.delete,
      success: text.deleted,
      danger: true,
      run: (dryRun) => mutate(DeleteApplicationDocument, { application: code, dryRun }),
    });
    if (deleted) navigate('/applications', { force: true, replace: true });
  }

  return (
    <ActionMenu
      large
      name={name}
      actions={[
        {
          label: switchLabel,
          icon: enabled ? IconPlayerPause : IconPlayerPlay,
          onClick: switchOver,
        },
        mayDelete && { label: words.delete, icon: IconTrash, danger: true, onClick: remove },
      ]}
    />
  );
}
