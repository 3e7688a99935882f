import type { ApplicationRecord } from '../decision/records.js';
import { forbidden, notFound } from '../errors/mistake.js';
import type { Context } from '../graphql/context.js';
import type { Draft } from '../writes/draft.js';

/**
 * The application of a row that the input's `field` names, with the row, if the caller manages it.
 * A row of an application that the caller cannot see does not exist for them.
 */
export function managedRow<Row extends { applicationId: string }>(
  { viewer }: Context,
  draft: Draft,
  row: Row | null,
  field: string,
): [ApplicationRecord, Row] {
  const application = row && draft.table('application').get(row.applicationId);
  if (!application || !viewer.sees('application', application)) {
    throw notFound(`There is no such ${field}.`, field);
  }
  if (!viewer.manages('application', application)) {
    throw forbidden(`You do not manage the application "${application.code}".`, field);
  }
  return [application, row];
}
