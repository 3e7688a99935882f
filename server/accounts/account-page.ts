import type { UserRecord } from '../decision/records.js';
import { CONFIRM_LOGOUT_PATH } from '../oauth/logout.js';
import type { SignedIn } from '../sign-ins/browser-sessions.js';
import { MY_ACCOUNT, signInPath } from '../sign-ins/destination.js';
import { liveSignInsOf, type LiveSignIn } from '../sign-ins/live-sign-ins.js';
import { button, form, link, newPasswordFields, passwordField } from '../sign-ins/pages/forms.js';
import { html, type Html } from '../sign-ins/pages/html.js';
import type { Page } from '../sign-ins/pages/layout.js';
import type { PageVisit } from '../sign-ins/pages/page-visit.js';
import { browserName } from './browser-name.js';
import { launcher } from './launcher.js';
import { RecoveryCodes } from './recovery-codes.js';

const section = (heading: string, content: Html): Html =>
  html`<section aria-label="${heading}">
    <h2>${heading}</h2>
    ${content}
  </section>`;

function profile(visit: PageVisit, user: UserRecord): Html {
  const { words } = visit;
  const facts = (['username', 'email', 'phone'] as const).map(
    (name) =>
      html`<dt>${words[name]}</dt>
        <dd>${user[name] ?? '—'}</dd>`,
  );
  const fields = html`<label
      >${words.displayName}<input
        name="displayName"
        value="${user.displayName}"
        maxlength="255"
        autocomplete="name"
    /></label>
    ${button(words.save, 'plain')}`;
  return html`<dl>${facts}</dl>
    ${form(visit, '/account/profile', {}, fields)}`;
}

function password(visit: PageVisit, user: UserRecord): Html {
  const { words } = visit;
  const fields = html`${passwordField(words.currentPassword)}
  ${newPasswordFields(visit, user.username)} ${button(words.changePassword, 'plain')}`;
  return form(visit, '/account/password', {}, fields);
}

async function secondFactor(visit: PageVisit, { user }: SignedIn): Promise<Html> {
  const { words } = visit;
  if (user.totpSecret === null) {
    const enrolment = signInPath({ ...MY_ACCOUNT, stepUp: true });
    return html`<p>${words.secondFactorOff}</p>
      ${link(visit, enrolment, words.setUp, 'button primary')}`;
  }
  const left = await visit.services.get(RecoveryCodes).countLeft(user);
  const removal = visit.href('/account/second-factor/remove');
  const fields = html`${passwordField(words.currentPassword)}
    <div class="row">
      ${button(words.newRecoveryCodes, 'plain')}
      <button type="submit" class="button danger" formaction="${removal}">${words.turnOff}</button>
    </div>`;
  return html`<p>${words.secondFactorOn(left)}</p>
    ${form(visit, '/account/recovery-codes', {}, fields)}`;
}

/** Relative, because the server does not know the browser's time zone. */
function ago(time: number, language: string): string {
  const minutes = Math.floor(Math.max(0, Date.now() - time) / 60_000);
  const format = new Intl.RelativeTimeFormat(language, { numeric: 'auto' });
  if (minutes === 0) return format.format(0, 'second');
  if (minutes < 60) return format.format(-minutes, 'minute');
  const hours = Math.floor(minutes / 60);
  return hours < 48 ? format.format(-hours, 'hour') : format.format(-Math.floor(hours / 24), 'day');
}

function browser(visit: PageVisit, session: LiveSignIn, all: LiveSignIn[], isThis: boolean): Html {
  const { words, policy } = visit;
  const entered = all
    .filter(({ sessionId }) => sessionId === session.id)
    .flatMap((one) => policy.table('application').get(one.applicationId ?? '')?.name ?? []);
  const activity = words.lastActive(ago(session.lastActiveAt, visit.language));
  const details = [session.address, activity, [...new Set(entered)].join(', ')];
  const path = isThis ? CONFIRM_LOGOUT_PATH : '/account/sign-ins/end';
  return html`<li>
    <div>
      <strong>${browserName(session.userAgent) || words.unknownBrowser}</strong>
      ${isThis && html`<span class="badge">${words.thisBrowser}</span>`}
      <small>${details.filter(Boolean).join(' · ')}</small>
    </div>
    ${form(visit, path, { signIn: session.id }, button(words.signOut, 'plain'))}
  </li>`;
}

async function signIns(visit: PageVisit, { user, session }: SignedIn): Promise<Html> {
  const [all = []] = await liveSignInsOf(visit.services, visit.policy, [user.id]);
  const browsers = all
    .filter(({ applicationId }) => applicationId === null)
    .map((one) => browser(visit, one, all, one.id === session.id));
  return html`<ul class="browsers">
      ${browsers}
    </ul>
    ${form(visit, '/account/sign-ins/end-all', {}, button(visit.words.signOutEverywhere, 'danger'))}`;
}

export async function accountPage(visit: PageVisit, signedIn: SignedIn): Promise<Page> {
  const { words } = visit;
  const { user } = signedIn;
  return {
    heading: words.myAccount,
    lead: user.displayName ?? user.username,
    isWide: true,
    body: html`${section(words.applications, launcher(visit, user))}
      <div class="columns">
        ${section(words.profile, profile(visit, user))}
        ${section(words.password, password(visit, user))}
      </div>
      <div class="columns">
        ${section(words.secondFactor, await secondFactor(visit, signedIn))}
        ${section(words.signIns, await signIns(visit, signedIn))}
      </div>`,
  };
}
