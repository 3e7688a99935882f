import { readFileSync } from 'node:fs';
import type { ApplicationRecord, SignInPageStyle } from '../../decision/records.js';
import { html, Html } from './html.js';
import type { Language } from './language.js';
import type { Words } from './words-english.js';

const STYLES = readFileSync(new URL('page.css', import.meta.url), 'utf8');
const BRAND_COLOR = '#4f46e5';

/** What every page is drawn with. */
export interface Frame {
  readonly application: ApplicationRecord | undefined;
  readonly style: SignInPageStyle;
  readonly language: Language;
  readonly words: Words;
  readonly formToken: string;
  /** The path that shows this page again. */
  readonly here: string;
  /** The address of one of Doorward's own paths. */
  href(path: string): string;
}

export interface Page {
  readonly heading: string;
  readonly lead?: string | undefined;
  readonly body?: Html | undefined;
  readonly isWide?: boolean;
  /** It cannot be drawn again, so it offers no other language. */
  readonly isShownOnce?: boolean;
}

export interface Remarks {
  readonly problem?: string | undefined;
  readonly success?: string | undefined;
  readonly isPreview?: boolean;
}

/** Black or white, whichever reads better on the colour, by WCAG's relative luminance. */
function inkOn(color: string): string {
  const channel = (start: number): number => {
    const value = parseInt(color.slice(start, start + 2), 16) / 255;
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  };
  return 0.2126 * channel(1) + 0.7152 * channel(3) + 0.0722 * channel(5) > 0.18 ? '#000' : '#fff';
}

export function doorMark(color: string = BRAND_COLOR): string {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="8" fill="${color}"/><path d="M9.5 25V13.5a6.5 6.5 0 0 1 13 0V25z" fill="${inkOn(color)}"/><circle cx="19" cy="17.5" r="1.4" fill="${color}"/></svg>`;
  return `data:image/svg+xml;base64,${btoa(svg)}`;
}

export function renderPage(frame: Frame, page: Page, remarks: Remarks = {}): string {
  const { style, language, here } = frame;
  const color = style.color ?? BRAND_COLOR;
  const [other, otherName] = language === 'en' ? ['zh', '中文'] : ['en', 'English'];
  const switched = frame.href(`${here}${here.includes('?') ? '&' : '?'}lang=${other}`);
  const logo = style.logo ?? frame.application?.icon ?? doorMark(color);
  const styles = new Html(`<style>${STYLES}</style>`);
  return html`<!doctype html>
    <html
      lang="${language === 'zh' ? 'zh-CN' : 'en'}"
      style="--accent: ${color}; --on-accent: ${inkOn(color)}"
    >
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${page.heading}</title>
        <link rel="icon" href="${doorMark(color)}" />
        ${styles}
      </head>
      <body ${remarks.isPreview && html`inert`}>
        ${style.background && html`<img class="backdrop" src="${style.background}" alt="" />`}
        <main class="${page.isWide ? 'wide' : 'card'}">
          <header>
            <img class="logo" src="${logo}" alt="" />
            <h1>${page.heading}</h1>
            ${page.lead && html`<p>${page.lead}</p>`}
          </header>
          ${remarks.problem && html`<p class="problem" role="alert">${remarks.problem}</p>`}
          ${remarks.success && html`<p class="success" role="status">${remarks.success}</p>`}
          ${page.body}
        </main>
        <footer>
          ${style.footer && html`<p>${style.footer}</p>`}
          ${!page.isShownOnce && html`<a href="${switched}" lang="${other}">${otherName}</a>`}
        </footer>
      </body>
    </html>`.text;
}
