import { useAllNodes } from '@/api/use-all-nodes';
import { EditedRulesDocument } from '@/generated/graphql';

/** All of an application's rules, in the order in which they win. */
export const useApiRules = (application: string) =>
  useAllNodes(EditedRulesDocument, { application }, (data) => data.application?.apiRules);
