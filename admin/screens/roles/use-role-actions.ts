import { mutate } from '@/api/mutate';
import {
  DeleteRoleDocument,
  UpdateRoleDocument,
  type RoleDetailsFragment,
} from '@/generated/graphql';
import type { Action } from '@/parts/action-menu';
import { useRecordActions } from '@/review/use-record-actions';
import { useText } from './messages';

type Role = Pick<
  RoleDetailsFragment,
  'code' | 'name' | 'enabled' | 'builtIn' | 'viewerCanEdit' | 'version'
>;

export function useRoleActions(onDeleted?: () => void): (role: Role) => Action[] {
  const text = useText();
  const { deletion, reviewedSwitching } = useRecordActions();
  return ({ code, name, enabled, builtIn, viewerCanEdit, version }) => {
    if (builtIn || !viewerCanEdit) return [];
    const named = { role: code, expectedVersion: version };
    const switchOver = reviewedSwitching(enabled, {
      title: (enabled ? text.disableTitle : text.enableTitle)(name),
      intro: enabled && text.disableIntro,
      run: (dryRun) => mutate(UpdateRoleDocument, { ...named, enabled: !enabled, dryRun }),
    });
    const remove = deletion(
      {
        title: text.deleteTitle(name),
        intro: text.deleteIntro,
        success: text.deleted,
        run: (dryRun) => mutate(DeleteRoleDocument, { ...named, dryRun }),
      },
      onDeleted,
    );
    return [switchOver, remove];
  };
}
