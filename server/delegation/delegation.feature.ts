import type { Feature } from '../feature.js';
import { ExclusiveRolesResolver } from './exclusive-roles.resolver.js';
import { preventEscalation } from './no-escalation.js';
import { keepDutiesSeparate } from './separation-of-duty.js';

export const delegation: Feature = {
  resolvers: [ExclusiveRolesResolver],
  guards: [preventEscalation, keepDutiesSeparate],
};
