import type { Doorward } from './doorward.js';

/** An application's stored pages in menu order, a child as `parent/key`. */
export async function outlineOf(doorward: Doorward, code: string): Promise<string[]> {
  const { application } = await doorward.query(
    `{ application(code: "${code}") { pages { nodes { key parent { key } } } } }`,
  );
  return application.pages.nodes.map(({ key, parent }) => (parent ? `${parent.key}/${key}` : key));
}
