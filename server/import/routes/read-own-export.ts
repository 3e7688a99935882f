import type { Json, JsonObject } from '../../decision/records.js';
import { invalid } from '../../errors/mistake.js';
import { isObject, textOf } from '../plain-data.js';
import { z } from 'zod';
import { mergeButtons } from './read-button.js';
import { PAGE_FIELDS } from './read-page.js';
import { EXPORT_FORMAT, type FileButton, type FilePage } from './route-table.js';

// Doorward's own export is read to the letter: nothing in it is guessed.

const text = z.union([z.string(), z.number().transform(String)]).nullish();
const object = z.custom<JsonObject>(isObject, 'Expected an object').nullish();

const buttonSchema = z.looseObject({
  code: z.string(),
  description: text,
  apis: z.array(z.string().regex(/^[A-Za-z]+ \//, 'Write an API like "GET /users"')).nullish(),
  extra: object,
});

const pageSchema = z.looseObject({
  key: text,
  path: text,
  name: text,
  component: text,
  redirect: text,
  meta: object,
  extra: object,
  aliases: z.partialRecord(z.enum(PAGE_FIELDS), z.string()).nullish(),
  buttons: z
    .array(z.preprocess((one) => (typeof one === 'string' ? { code: one } : one), buttonSchema))
    .nullish(),
  children: z.array(z.unknown()).nullish(),
});

/** The pages of `exportPages`, or a list of them taken out of `exportPolicy`. */
export function ownPagesIn(data: Json): Json[] | undefined {
  if (isObject(data) && data.format === EXPORT_FORMAT) {
    if (!Array.isArray(data.pages)) throw invalid('"pages" must be a list.');
    return data.pages;
  }
  const isOwn = (page: Json): boolean =>
    isObject(page) &&
    typeof page.key === 'string' &&
    isObject(page.aliases) &&
    Object.keys(page).every((field) => Object.hasOwn(pageSchema.shape, field));
  const list = isObject(data) ? data.pages : data;
  return Array.isArray(list) && list.length > 0 && list.every(isOwn) ? list : undefined;
}

export function readOwnExport(list: Json[]): FilePage[] {
  const pages: FilePage[] = [];
  const keys = new Set<string>();
  function add(node: unknown, parent: number | null, place: string): void {
    const parsed = pageSchema.safeParse(node);
    if (!parsed.success) {
      const [issue] = parsed.error.issues;
      throw invalid(`${[place, ...(issue?.path ?? [])].join('.')}: ${issue?.message}.`);
    }
    const { key, path, name, component, redirect, meta, extra, aliases, ...rest } = parsed.data;
    const { buttons, children, ...unknown } = rest;
    const statedKey = textOf(key);
    if (statedKey !== null && keys.has(statedKey)) {
      throw invalid(`${place}: duplicate key "${statedKey}".`);
    }
    if (statedKey !== null) keys.add(statedKey);
    const index = pages.length;
    pages.push({
      parent,
      statedKey,
      path: path ?? null,
      name: name ?? null,
      component: component ?? null,
      redirect: redirect ?? null,
      meta: meta ?? null,
      extra: { ...extra, ...(unknown as JsonObject) },
      aliases: aliases ?? {},
      buttons: mergeButtons((buttons ?? []).map(toButton)),
    });
    children?.forEach((child, i) => add(child, index, `${place}.children.${i}`));
  }
  list.forEach((page, i) => add(page, null, `pages.${i}`));
  return pages;
}

function toButton(button: z.infer<typeof buttonSchema>): FileButton {
  const { code, description, apis, extra, ...unknown } = button;
  return {
    code,
    description: description ?? null,
    apis: (apis ?? []).map((api) => {
      const space = api.indexOf(' ');
      return { method: api.slice(0, space).toUpperCase(), pattern: api.slice(space + 1) };
    }),
    extra: { ...extra, ...(unknown as JsonObject) },
  };
}
