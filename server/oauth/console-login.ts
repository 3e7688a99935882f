import { randomUUID } from 'node:crypto';
import { BUILT_IN_APPLICATION } from '../decision/records.js';
import { withoutPrefix } from '../http/app.js';
import { localPath, signInPath } from '../sign-ins/destination.js';
import { nextStep } from '../sign-ins/next-step.js';
import type { PageVisit } from '../sign-ins/pages/page-visit.js';
import { SignIns } from '../sign-ins/sign-ins.js';
import { actorOf } from '../sign-ins/visitor.js';
import { CONSOLE_COOKIE, ConsoleSessions } from './console-sessions.js';

export const CONSOLE_LOGIN_PATH = '/oauth/console/login';

/** The console is on Doorward's own origin, so it gets a cookie where others get a code. */
export async function logInToConsole(visit: PageVisit): Promise<void> {
  const { services, policy, visitor } = visit;
  const wanted = withoutPrefix(visit.field('returnTo'), services.config.basePath);
  const returnTo = localPath.safeParse(wanted).data ?? '/admin';
  const application = policy.table('application').get(BUILT_IN_APPLICATION);
  const signedIn = await visit.signedIn();
  if (application && signedIn && nextStep(policy, signedIn, application) === 'done') {
    const signIns = services.get(SignIns);
    const signIn = await signIns.reserve({
      id: randomUUID(),
      session: signedIn.session,
      application,
      visitor,
      lifetime: application.tokenLifetime * 1000,
    });
    if (await signIns.open(signIn, policy, actorOf(signedIn.user, visitor))) {
      visit.setCookie(CONSOLE_COOKIE, services.get(ConsoleSessions).cookieFor(signIn));
      return visit.redirect(returnTo);
    }
  }
  const query = new URLSearchParams({ returnTo: visit.href(returnTo) }).toString();
  visit.redirect(
    signInPath({ application: BUILT_IN_APPLICATION, returnTo: `${CONSOLE_LOGIN_PATH}?${query}` }),
  );
}
