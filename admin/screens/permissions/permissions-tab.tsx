import { useMemo } from 'react';
import { allLoaded } from '@/api/all-loaded';
import { useAllNodes } from '@/api/use-all-nodes';
import { useData } from '@/api/use-data';
import {
  MatrixApiRulesDocument,
  MatrixApplicationDocument,
  MatrixPagesDocument,
  MatrixPermissionsDocument,
} from '@/generated/graphql';
import { Await } from '@/parts/await';
import { pageTitle } from '@/parts/page-title';
import { useViewer } from '@/shell/viewer';
import { PermissionMatrix } from './permission-matrix';

export function PermissionsTab({ application }: { application: string }) {
  const mayWrite = useViewer().can('applications.write', application);
  const pages = useAllNodes(
    MatrixPagesDocument,
    { application },
    (data) => data.application?.pages,
  );
  const titled = useMemo(
    () => pages.data?.map((page) => ({ ...page, title: pageTitle(page) })),
    [pages.data],
  );
  const query = allLoaded({
    about: useData(MatrixApplicationDocument, { application }),
    pages: { ...pages, data: titled },
    rules: useAllNodes(
      MatrixApiRulesDocument,
      { application },
      (data) => data.application?.apiRules,
    ),
    permissions: useAllNodes(
      MatrixPermissionsDocument,
      { application },
      (data) => data.application?.permissions,
    ),
  });
  return (
    <Await query={query}>
      {({ about, ...lists }) => (
        <PermissionMatrix
          key={application}
          application={application}
          locked={!mayWrite || !!about.application?.builtIn}
          {...lists}
        />
      )}
    </Await>
  );
}
