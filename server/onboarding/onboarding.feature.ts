import type { Feature } from '../feature.js';
import { ImportResolver } from './import.resolver.js';
import { ImportedFileResolver } from './imported-file.resolver.js';
import { forgetFilesOfDeletedApplications } from './kept-files.js';

export const onboarding: Feature = {
  resolvers: [ImportResolver, ImportedFileResolver],
  inTransaction: forgetFilesOfDeletedApplications,
};
