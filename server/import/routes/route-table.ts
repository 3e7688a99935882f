import type { JsonObject, PageRecord } from '../../decision/records.js';
import type { ApiCall } from '../api-call.js';

/** What is undefined, the file says nothing about. */
export interface FileButton {
  readonly code: string;
  readonly description: string | null | undefined;
  readonly apis: readonly ApiCall[] | undefined;
  readonly extra: JsonObject;
}

export type PageContent = Pick<
  PageRecord,
  'path' | 'name' | 'component' | 'redirect' | 'meta' | 'extra' | 'aliases'
>;

export interface FilePage extends PageContent {
  /** The parent's index in the table. Parents come first, and siblings are in order. */
  readonly parent: number | null;
  /** Only Doorward's own export states keys. */
  readonly statedKey: string | null;
  readonly buttons: readonly FileButton[];
}

export interface RouteTable {
  readonly pages: readonly FilePage[];
  /** From a file of buttons alone: a page's name, key or path, and its buttons. */
  readonly looseButtons: readonly (readonly [string, readonly FileButton[]])[];
  /** The parts of a page that this file has no notion of. They stay as they are. */
  readonly silentOn: readonly ('buttons' | 'meta' | 'component')[];
  /** False when a router file refers to routes that could not be read from it. */
  readonly complete: boolean;
  readonly warnings: readonly string[];
}

/** The file's own names for things, where they are not recognised. */
export interface FieldMapping {
  /** The dotted path from the top of the file to the list of routes. */
  readonly list?: string | null;
  readonly path?: string | null;
  readonly name?: string | null;
  readonly component?: string | null;
  readonly redirect?: string | null;
  readonly children?: string | null;
  readonly id?: string | null;
  readonly parentId?: string | null;
  readonly buttons?: string | null;
  readonly buttonCode?: string | null;
  /** `field=value`, which marks a node as a button. */
  readonly buttonType?: string | null;
}

/** A node of the file's tree, not yet known to be a page or a button. */
export interface RouteNode {
  /** Without the children. */
  readonly fields: JsonObject;
  children: RouteNode[];
}

export const MAX_PAGE_DEPTH = 32;
export const MAX_NODES = 200_000;
export const EXPORT_FORMAT = 'doorward-pages';
