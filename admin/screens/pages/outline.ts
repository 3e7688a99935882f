import type { EditedPageFragment as Page } from '@/generated/graphql';
import { pageTitle } from '@/parts/page-title';

export const ROOT = 'root';
export const DIRECTIONS = ['up', 'down', 'out', 'in'] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** Where a page goes. `index` counts its new siblings without itself; without one, it goes last. */
export interface Place {
  parentId: string;
  index?: number;
}

/** What someone asked for, in terms that still hold after other moves: a step, or a drop. */
export type Destination = Direction | { parentId: string; beforeId: string | undefined };

export const parentIdOf = (page: Page): string => page.parent?.id ?? ROOT;

/** A page tree, from its pages in menu order. */
export class Outline {
  private readonly byId: Map<string, Page>;
  private readonly children = new Map<string, string[]>();

  constructor(readonly pages: readonly Page[]) {
    this.byId = new Map(pages.map((page) => [page.id, page]));
    for (const page of pages) {
      const siblings = this.children.get(parentIdOf(page));
      if (siblings) siblings.push(page.id);
      else this.children.set(parentIdOf(page), [page.id]);
    }
  }

  page(id: string): Page | undefined {
    return this.byId.get(id);
  }

  childIds(id: string): string[] {
    return this.children.get(id) ?? [];
  }

  /** The page with this id, then its parent, and so on to the top. */
  lineage(id: string): Page[] {
    const page = this.page(id);
    return page ? [page, ...this.lineage(parentIdOf(page))] : [];
  }

  /** The pages that match, with those above them. */
  matching(search: string): Outline {
    const wanted = search.trim().toLowerCase();
    const matches = (page: Page) =>
      [
        pageTitle(page),
        page.key,
        page.fullPath,
        page.component,
        ...page.buttons.flatMap(({ code, description }) => [code, description]),
      ].some((text) => text?.toLowerCase().includes(wanted));
    const kept = new Set(this.pages.filter(matches).flatMap(({ id }) => this.lineage(id)));
    return new Outline(this.pages.filter((page) => kept.has(page)));
  }

  /** The children of `parentId`, without the page that moves. */
  siblingIds(page: Page, parentId: string): string[] {
    return this.childIds(parentId).filter((id) => id !== page.id);
  }

  /** Where the page lands in this tree, if it can go there. */
  place(page: Page, to: Destination): Place | undefined {
    if (typeof to === 'string') return this.step(page, to);
    const { parentId, beforeId } = to;
    if (parentId !== ROOT && !this.page(parentId)) return undefined;
    const index = this.siblingIds(page, parentId).findIndex((id) => id === beforeId);
    return index < 0 ? { parentId } : { parentId, index };
  }

  private step(page: Page, direction: Direction): Place | undefined {
    const parentId = parentIdOf(page);
    const siblings = this.childIds(parentId);
    const index = siblings.indexOf(page.id);
    const above = siblings[index - 1];
    const parent = this.page(parentId);
    switch (direction) {
      case 'up':
        return above ? { parentId, index: index - 1 } : undefined;
      case 'down':
        return siblings[index + 1] ? { parentId, index: index + 1 } : undefined;
      case 'in':
        return above ? { parentId: above } : undefined;
      case 'out':
        return (
          parent && {
            parentId: parentIdOf(parent),
            index: this.childIds(parentIdOf(parent)).indexOf(parentId) + 1,
          }
        );
    }
  }
}
