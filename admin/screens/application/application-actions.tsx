import { mutate } from '@/api/mutate';
import {
  DeleteApplicationDocument,
  UpdateApplicationDocument,
  type ApplicationDetailsFragment,
} from '@/generated/graphql';
import { navigate } from '@/navigation/navigate';
import { ActionMenu } from '@/parts/action-menu';
import { useRecordActions } from '@/review/use-record-actions';
import { useViewer } from '@/shell/viewer';
import { useText } from './messages';

export function ApplicationActions({ application }: { application: ApplicationDetailsFragment }) {
  const text = useText();
  const { deletion, reviewedSwitching } = useRecordActions();
  const mayDelete = useViewer().can('applications.write');
  const { code, name, enabled } = application;

  const switchOver = reviewedSwitching(enabled, {
    title: enabled ? text.disableTitle(name) : text.enableTitle(name),
    intro: enabled && text.disableIntro,
    run: (dryRun) =>
      mutate(UpdateApplicationDocument, { application: code, enabled: !enabled, dryRun }),
  });

  const remove = deletion(
    {
      title: text.deleteTitle(name),
      intro: text.deleteIntro,
      success: text.deleted,
      run: (dryRun) => mutate(DeleteApplicationDocument, { application: code, dryRun }),
    },
    () => navigate('/applications', { force: true, replace: true }),
  );

  return <ActionMenu large name={name} actions={[switchOver, mayDelete && remove]} />;
}
