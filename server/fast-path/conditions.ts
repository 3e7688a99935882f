import {
  Kind,
  valueFromASTUntyped,
  visit,
  type DirectiveNode,
  type DocumentNode,
  type SelectionNode,
} from 'graphql';

/**
 * graphql-jit mistakes `@skip` and `@include` on fields that are merged from several fragments.
 * So they are settled first, and each outcome is compiled on its own.
 */

/** The variables on which the document's directives depend. */
export function conditionsOf(document: DocumentNode): string[] {
  const names = new Set<string>();
  visit(document, {
    Directive(directive) {
      const condition = directive.arguments?.[0]?.value;
      if (condition?.kind === Kind.VARIABLE) names.add(condition.name.value);
    },
  });
  return [...names];
}

/** The document without directives, and without what they leave out. */
export function settleConditions(
  document: DocumentNode,
  variables: Readonly<Record<string, unknown>>,
): DocumentNode {
  const leavesOut = ({ name, arguments: [condition] = [] }: DirectiveNode): boolean =>
    (name.value === 'skip') === (condition && valueFromASTUntyped(condition.value, variables));
  const settle = (selection: SelectionNode): SelectionNode | null =>
    selection.directives?.some(leavesOut) ? null : { ...selection, directives: [] };
  return visit(document, { Field: settle, FragmentSpread: settle, InlineFragment: settle });
}
