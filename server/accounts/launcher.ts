import { mayEnter } from '../decision/holdings.js';
import {
  BUILT_IN_APPLICATION,
  type ApplicationRecord,
  type UserRecord,
} from '../decision/records.js';
import { html, type Html } from '../sign-ins/pages/html.js';
import { doorMark } from '../sign-ins/pages/layout.js';
import type { PageVisit } from '../sign-ins/pages/page-visit.js';

function addressOf({ frontendUrl, redirectUris: [callback] }: ApplicationRecord): string | null {
  return frontendUrl ?? (callback ? new URL(callback).origin : null);
}

function tile(visit: PageVisit, application: ApplicationRecord): Html {
  const { name } = application;
  const [address, icon, description] =
    application.id === BUILT_IN_APPLICATION
      ? [visit.href('/admin'), doorMark(), visit.words.console]
      : [addressOf(application), application.icon, application.description];
  const picture = icon
    ? html`<img class="icon" src="${icon}" alt="" />`
    : html`<span class="icon" aria-hidden="true">${[...name][0]?.toUpperCase()}</span>`;
  const content = html`${picture}<span
      ><strong>${name}</strong><small>${description}</small></span
    >`;
  return html`<li>
    ${address ? html`<a href="${address}">${content}</a>` : html`<div>${content}</div>`}
  </li>`;
}

/** The applications that the user may enter. */
export function launcher(visit: PageVisit, user: UserRecord): Html {
  const { policy, words, language } = visit;
  const tiles = [...policy.table('application').values()]
    .filter((application) => mayEnter(policy, application, user, Date.now()))
    .sort((a, b) => a.name.localeCompare(b.name, language))
    .map((application) => tile(visit, application));
  return tiles.length > 0
    ? html`<ul class="launcher">
        ${tiles}
      </ul>`
    : html`<p>${words.noApplications}</p>`;
}
