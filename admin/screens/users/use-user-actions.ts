import { IconPlayerPause, IconPlayerPlay, IconTrash } from '@tabler/icons-react';
import { mutate } from '@/api/mutate';
import { DeleteUserDocument, UpdateUserDocument, type UserRowFragment } from '@/generated/graphql';
import { useWords } from '@/language/words';
import type { Action } from '@/parts/action-menu';
import { review } from '@/review/review';
import { useViewer } from '@/shell/viewer';
import { useText } from './messages';

export function useUserActions(onDeleted?: () => void): (user: UserRowFragment) => Action[] {
  const text = useText();
  const words = useWords();
  const mayWrite = useViewer().can('users.write');
  return ({ id, username, enabled }) => {
    if (!mayWrite) return [];
    const label = enabled ? words.disable : words.enable;
    const switchOver = () =>
      review({
        title: (enabled ? text.disableTitle : text.enableTitle)(username),
        intro: enabled && text.disableIntro,
        confirmLabel: label,
        danger: enabled,
        run: (dryRun) => mutate(UpdateUserDocument, { user: id, enabled: !enabled, dryRun }),
      });
    const remove = () =>
      review({
        title: text.deleteTitle(username),
        intro: text.deleteIntro,
        confirmLabel: words.delete,
        success: text.deleted,
        danger: true,
        run: (dryRun) => mutate(DeleteUserDocument, { user: id, dryRun }),
      }).then((deleted) => deleted && onDeleted?.());
    return [
      { label, icon: enabled ? IconPlayerPause : IconPlayerPlay, onClick: () => void switchOver() },
      { label: words.delete, icon: IconTrash, danger: true, onClick: () => void remove() },
    ];
  };
}
