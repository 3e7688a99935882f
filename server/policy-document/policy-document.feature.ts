import type { Feature } from '../feature.js';
import { PolicyDocumentResolver } from './policy-document.resolver.js';

export const policyDocument: Feature = { resolvers: [PolicyDocumentResolver] };
