import { mutate } from '@/api/mutate';
import { DeleteUserDocument, UpdateUserDocument, type UserRowFragment } from '@/generated/graphql';
import type { Action } from '@/parts/action-menu';
import { useRecordActions } from '@/review/use-record-actions';
import { useViewer } from '@/shell/viewer';
import { useText } from './messages';

export function useUserActions(onDeleted?: () => void): (user: UserRowFragment) => Action[] {
  const text = useText();
  const { deletion, reviewedSwitching } = useRecordActions();
  const mayWrite = useViewer().can('users.write');
  return ({ id, username, enabled }) => {
    if (!mayWrite) return [];
    const switchOver = reviewedSwitching(enabled, {
      title: (enabled ? text.disableTitle : text.enableTitle)(username),
      intro: enabled && text.disableIntro,
      run: (dryRun) => mutate(UpdateUserDocument, { user: id, enabled: !enabled, dryRun }),
    });
    const remove = deletion(
      {
        title: text.deleteTitle(username),
        intro: text.deleteIntro,
        success: text.deleted,
        run: (dryRun) => mutate(DeleteUserDocument, { user: id, dryRun }),
      },
      onDeleted,
    );
    return [switchOver, remove];
  };
}
