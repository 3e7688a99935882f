import { accountKey } from '../decision/keys.js';
import { at, invalid, Mistake, type FieldPath } from '../errors/mistake.js';
import { decodeText } from '../import/decode-text.js';
import { parseData } from '../import/parse-data.js';
import { inPieces, type Pieces } from '../import/pieces.js';
import { parse } from '../policy/fields.js';
import { documentSchema, type DocumentUser, type PolicyDocument } from './document-schema.js';
import { Problems, repeatCheck, withPlaces } from './problems.js';

export interface FileHints {
  readonly name?: string | null;
  readonly encoding?: string | null;
}

/** Finds every mistake that shows without looking at the stored policy. */
export async function readDocument(bytes: Uint8Array, hints: FileHints): Promise<PolicyDocument> {
  const data = at(['file'], () => parseData(decodeText(bytes, hints), hints));
  if (typeof data !== 'object' || data === null || Array.isArray(data)) {
    throw invalid(
      'A policy document is an object, with keys such as applications and roles.',
      'file',
    );
  }
  let document: PolicyDocument;
  try {
    document = parse(documentSchema, data);
  } catch (error) {
    throw error instanceof Mistake ? withPlaces(error.problems) : error;
  }
  await refuseRepeats(document);
  return document;
}

/** Pages are checked as they are applied, since a key can depend on a stored path. */
async function refuseRepeats({
  applications,
  roles,
  groups,
  users,
}: PolicyDocument): Promise<void> {
  const problems = new Problems();
  const check = <T>(
    entries: readonly T[] | undefined,
    path: FieldPath,
    [label, field]: readonly [string, string],
    nameOf: (entry: T) => string,
  ): Promise<void> => {
    const refuseRepeat = repeatCheck(label);
    return problems.each(entries, path, (entry, index) =>
      refuseRepeat(nameOf(entry), [...path, index], field),
    );
  };
  const codeOf = ({ code }: { code: string }): string => code;

  await check(applications, ['applications'], ['application', 'code'], codeOf);
  for (const [index, { apiRules, permissions }] of (applications ?? []).entries()) {
    const path = ['applications', index];
    await check(
      apiRules,
      [...path, 'apiRules'],
      ['API rule', 'pattern'],
      ({ method, pattern }) => `${method} ${pattern}`,
    );
    await check(permissions, [...path, 'permissions'], ['permission', 'code'], codeOf);
  }
  await check(roles, ['roles'], ['role', 'code'], codeOf);
  await check(groups, ['groups'], ['group', 'code'], codeOf);
  await check(users, ['users'], ['user', 'username'], ({ username }) => accountKey(username));
  problems.throwIfAny();
}

/** What the worker thread runs. */
export async function readPackedDocument(
  bytes: Uint8Array,
  hints: FileHints,
): Promise<Omit<PolicyDocument, 'users'> & { users: Pieces<DocumentUser> | undefined }> {
  const { users, ...rest } = await readDocument(bytes, hints);
  return { ...rest, users: users && inPieces(users) };
}
