import { IconPlayerPause, IconPlayerPlay, IconTrash } from '@tabler/icons-react';
import { useWords } from '@/language/words';
import type { Action } from '@/parts/action-menu';
import { review } from './review';
import type { Reviewed, ReviewRequest } from './review-dialog';

type Request = Pick<ReviewRequest<Reviewed>, 'title' | 'intro' | 'success' | 'run'>;

/** The menu entries that most records have. */
export function useRecordActions() {
  const words = useWords();

  const switching = (enabled: boolean, onClick: () => unknown): Action => ({
    label: enabled ? words.disable : words.enable,
    icon: enabled ? IconPlayerPause : IconPlayerPlay,
    onClick,
  });

  const reviewedSwitching = (enabled: boolean, request: Request): Action =>
    switching(enabled, () =>
      review({ ...request, confirmLabel: enabled ? words.disable : words.enable, danger: enabled }),
    );

  const deletion = (request: Request, onDeleted?: () => void): Action => ({
    label: words.delete,
    icon: IconTrash,
    danger: true,
    onClick: () =>
      void review({ ...request, confirmLabel: words.delete, danger: true }).then(
        (deleted) => deleted && onDeleted?.(),
      ),
  });

  return { switching, reviewedSwitching, deletion };
}
