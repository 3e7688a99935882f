import { SHORTEST_PASSWORD } from '../../users/passwords.js';
import { html, type Html } from './html.js';
import type { Frame } from './layout.js';

export const FORM_TOKEN_FIELD = 'csrf';

export function form(
  frame: Frame,
  path: string,
  hidden: Record<string, string>,
  content: Html,
): Html {
  const fields = Object.entries({ [FORM_TOKEN_FIELD]: frame.formToken, ...hidden });
  return html`<form method="post" action="${frame.href(path)}">
    ${fields.map(([name, value]) => html`<input type="hidden" name="${name}" value="${value}" />`)}
    ${content}
  </form>`;
}

export const field = (label: string, name: string, attributes: Html): Html =>
  html`<label>${label}<input name="${name}" ${attributes} required /></label>`;

export const accountField = (frame: Frame, value: string): Html =>
  field(
    frame.words.account,
    'account',
    html`type="text" value="${value}" autocomplete="username" autocapitalize="none"
    spellcheck="false" ${!value && html`autofocus`}`,
  );

export const passwordField = (label: string, hasFocus = false): Html =>
  field(
    label,
    'password',
    html`type="password" autocomplete="current-password" ${hasFocus && html`autofocus`}`,
  );

/** The unseen username tells a password manager whose password this is. */
export function newPasswordFields({ words }: Frame, username: string): Html {
  const attributes = html`type="password" autocomplete="new-password"
  minlength="${SHORTEST_PASSWORD}"`;
  return html`<input type="text" value="${username}" autocomplete="username" hidden />
    ${field(words.newPassword, 'newPassword', attributes)}
    <p class="hint">${words.passwordHint(SHORTEST_PASSWORD)}</p>
    ${field(words.repeatPassword, 'repeatedPassword', attributes)}`;
}

export const button = (label: string, look: 'primary' | 'plain' | 'danger' = 'primary'): Html =>
  html`<button type="submit" class="button ${look}">${label}</button>`;

export const link = (frame: Frame, path: string, label: string, look = 'aside'): Html =>
  html`<a class="${look}" href="${frame.href(path)}">${label}</a>`;
