const KB = 1024;
const MB = 1024 * KB;

/** docs/security.md states these. */
export const LIMITS = {
  anonymousBody: 16 * KB,
  /** For an application's credentials or a user's token: room for a full `authorizeMany`. */
  backendBody: 2 * MB,
  /** Room for a 32 MB file in base64. */
  administratorBody: 48 * MB,
  tokens: 20_000,
  fields: 600,
  depth: 15,
  aliases: 100,
  /** Fields, each counted once for every node of the connections around it. */
  cost: 500_000,
  /** In all the lists of one answer. */
  objects: 1_000_000,
  pageSize: 1000,
  defaultPageSize: 50,
  batch: 1000,
} as const;
