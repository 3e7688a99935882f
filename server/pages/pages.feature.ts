import type { Feature } from '../feature.js';
import { ButtonResolver } from './button.resolver.js';
import { checkPageTrees } from './page-tree.js';
import { PageResolver } from './page.resolver.js';

export const pages: Feature = {
  resolvers: [ButtonResolver, PageResolver],
  guards: [checkPageTrees],
};
