import { mutate } from '@/api/mutate';
import { UpdateApplicationDocument, type ApplicationDetailsFragment } from '@/generated/graphql';
import { StyleEditor } from './style-editor';

export function ApplicationSignInTab({
  application,
  editable,
}: {
  application: ApplicationDetailsFragment;
  editable: boolean;
}) {
  const { code } = application;
  return (
    <StyleEditor
      application={code}
      style={application.signInPage}
      version={application.version}
      editable={editable}
      save={(signInPage, expectedVersion) =>
        mutate(UpdateApplicationDocument, { application: code, signInPage, expectedVersion })
      }
    />
  );
}
