import type { ApplicationRecord } from '../decision/records.js';
import { HttpError } from '../http/http-error.js';
import { findByName } from '../policy/names.js';
import { BrowserSessions, SESSION_COOKIE } from '../sign-ins/browser-sessions.js';
import { EndedSignIns } from '../sign-ins/ended-sign-ins.js';
import { button, form, link } from '../sign-ins/pages/forms.js';
import type { PageVisit } from '../sign-ins/pages/page-visit.js';
import { isFromOwnPage } from '../sign-ins/pages/serve-pages.js';
import type { SignInEntity } from '../sign-ins/sign-in.entity.js';
import { SIGNED_OUT, SignIns } from '../sign-ins/sign-ins.js';
import { actorOf } from '../sign-ins/visitor.js';
import { CONSOLE_LOGIN_PATH } from './console-login.js';
import { CONSOLE_COOKIE, ConsoleSessions } from './console-sessions.js';
import { SigningKeys } from './signing-keys.js';

export const LOGOUT_PATH = '/oauth/logout';
export const CONFIRM_LOGOUT_PATH = '/oauth/logout/confirm';

const sessionOf = (visit: PageVisit): Promise<SignInEntity | undefined> =>
  visit.services.get(BrowserSessions).find(visit.cookie(SESSION_COOKIE));

async function end({ services, policy, visitor }: PageVisit, signIn: SignInEntity): Promise<void> {
  const actor = actorOf(policy.table('user').get(signIn.userId), visitor);
  await services.get(SignIns).end(signIn, { action: SIGNED_OUT, actor });
}

/** Ends the session that a sign-in came through, wherever its cookie is. */
async function endSessionOf(visit: PageVisit, signInId: string): Promise<void> {
  const signIns = visit.services.get(SignIns);
  const signIn = await signIns.find(signInId);
  if (signIn) await end(visit, (await signIns.find(signIn.sessionId)) ?? signIn);
}

async function signBrowserOut(visit: PageVisit): Promise<void> {
  const session = await sessionOf(visit);
  if (session) await end(visit, session);
  const ticket = visit.services.get(ConsoleSessions).read(visit.request.headers.cookie);
  if (ticket) await endSessionOf(visit, ticket.consoleSignIn);
  visit.setCookie(SESSION_COOKIE, '');
  visit.setCookie(CONSOLE_COOKIE, '');
}

/** An outage may have cut an earlier try short, leaving rows ended and their tokens alive. */
const finishEarlierTries = (visit: PageVisit): Promise<void> =>
  visit.services.get(EndedSignIns).settle();

/** A stray return address does not keep anyone signed in; it is only not followed. */
async function leave(visit: PageVisit, application: ApplicationRecord | undefined): Promise<void> {
  await finishEarlierTries(visit);
  const { words } = visit;
  const [address, state] = [visit.field('post_logout_redirect_uri'), visit.field('state')];
  if (application?.postLogoutRedirectUris.includes(address)) {
    const url = new URL(address);
    if (state) url.searchParams.set('state', state);
    return visit.leaveFor(url.href);
  }
  visit.dressFor(application, LOGOUT_PATH);
  visit.show(
    {
      heading: words.signedOut,
      body: link(visit, '/account', words.signInAgain, 'button primary'),
    },
    address ? { status: 400, problem: words.unregisteredReturn } : {},
  );
}

function askToConfirm(visit: PageVisit, application: ApplicationRecord | undefined): void {
  const { words } = visit;
  const hidden = {
    client_id: application?.code ?? '',
    post_logout_redirect_uri: visit.field('post_logout_redirect_uri'),
    state: visit.field('state'),
  };
  visit.dressFor(application, `${LOGOUT_PATH}?${new URLSearchParams(hidden).toString()}`);
  const body = form(visit, CONFIRM_LOGOUT_PATH, hidden, button(words.signOut));
  visit.show({ heading: words.signOut, lead: words.signOutLead, body });
}

/** RP-initiated logout. Only the person's own ID token stands in for their confirmation. */
export async function logOut(visit: PageVisit): Promise<void> {
  const hint = await visit.services.get(SigningKeys).verify(visit.field('id_token_hint'), 'JWT');
  const named = visit.field('client_id');
  const code = hint ? String(hint.claims.aud) : named;
  if (named && named !== code) {
    throw new HttpError(400, 'BAD_REQUEST', 'id_token_hint was issued to another client_id.');
  }
  const application = findByName(visit.policy, 'application', code);
  if (hint) await endSessionOf(visit, String(hint.claims.sid));
  const session = await sessionOf(visit);
  if (session && session.userId !== hint?.claims.sub) return askToConfirm(visit, application);
  if (hint) await signBrowserOut(visit);
  await leave(visit, application);
}

export async function confirmLogout(visit: PageVisit): Promise<void> {
  await signBrowserOut(visit);
  await leave(visit, findByName(visit.policy, 'application', visit.field('client_id')));
}

/** The whole session goes, or the console's next page would sign straight back in. */
export async function logOutOfConsole(visit: PageVisit): Promise<void> {
  if (!isFromOwnPage(visit)) return visit.redirect(LOGOUT_PATH);
  await signBrowserOut(visit);
  await finishEarlierTries(visit);
  visit.redirect(CONSOLE_LOGIN_PATH);
}
