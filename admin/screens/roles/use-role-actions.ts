import { IconPlayerPause, IconPlayerPlay, IconTrash } from '@tabler/icons-react';
import { mutate } from '@/api/mutate';
import {
  DeleteRoleDocument,
  UpdateRoleDocument,
  type RoleDetailsFragment,
} from '@/generated/graphql';
import { useWords } from '@/language/words';
import type { Action } from '@/parts/action-menu';
import { review } from '@/review/review';
import { useViewer } from '@/shell/viewer';
import { useText } from './messages';

type Role = Pick<RoleDetailsFragment, 'code' | 'name' | 'enabled' | 'builtIn' | 'version'>;

/** An owner may change the roles made only of their permissions; the server refuses the others. */
export function useMayWriteRoles(): boolean {
  const viewer = useViewer();
  return viewer.can('roles.write') || viewer.isOwner;
}

export function useRoleActions(onDeleted?: () => void): (role: Role) => Action[] {
  const text = useText();
  const words = useWords();
  const mayWrite = useMayWriteRoles();
  return ({ code, name, enabled, builtIn, version }) => {
    if (builtIn || !mayWrite) return [];
    const named = { role: code, expectedVersion: version };
    const switchLabel = enabled ? words.disable : words.enable;
    const switchOver = () =>
      review({
        title: (enabled ? text.disableTitle : text.enableTitle)(name),
        intro: enabled && text.disableIntro,
        confirmLabel: switchLabel,
        danger: enabled,
        run: (dryRun) => mutate(UpdateRoleDocument, { ...named, enabled: !enabled, dryRun }),
      });
    async function remove() {
      const deleted = await review({
        title: text.deleteTitle(name),
        intro: text.deleteIntro,
        confirmLabel: words.delete,
        success: text.deleted,
        danger: true,
        run: (dryRun) => mutate(DeleteRoleDocument, { ...named, dryRun }),
      });
      if (deleted) onDeleted?.();
    }
    return [
      {
        label: switchLabel,
        icon: enabled ? IconPlayerPause : IconPlayerPlay,
        onClick: () => void switchOver(),
      },
      { label: words.delete, icon: IconTrash, danger: true, onClick: () => void remove() },
    ];
  };
}
