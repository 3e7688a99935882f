import { SIGN_IN_FAILED } from '../audit/audit-log.js';
import { LOGOUT_PATH } from '../oauth/logout.js';
import type { SignedIn } from '../sign-ins/browser-sessions.js';
import { checkPassword } from '../sign-ins/check-password.js';
import { MY_ACCOUNT, signInPath } from '../sign-ins/destination.js';
import { endAllSignIns } from '../sign-ins/end-all-sign-ins.js';
import { nextStep } from '../sign-ins/next-step.js';
import type { PageVisit } from '../sign-ins/pages/page-visit.js';
import { recoveryCodesPage } from '../sign-ins/pages/second-factor-pages.js';
import type { PageRoutes } from '../sign-ins/pages/serve-pages.js';
import { SIGNED_OUT, SignIns } from '../sign-ins/sign-ins.js';
import { actorOf } from '../sign-ins/visitor.js';
import { saveUser, userFields } from '../users/save-user.js';
import { accountPage } from './account-page.js';
import { changePassword, newPasswordProblem } from './change-password.js';
import { writeOwn } from './own-write.js';
import { RecoveryCodes } from './recovery-codes.js';
import { removeSecondFactor } from './second-factors.js';

type Action = (visit: PageVisit, signedIn: SignedIn) => Promise<void>;

const SUCCESSES = [
  'profileSaved',
  'passwordChanged',
  'secondFactorRemoved',
  'signInEnded',
] as const;

const succeed = (visit: PageVisit, success: (typeof SUCCESSES)[number]): void =>
  visit.redirect(`/account?done=${success}`);

const whenSignedIn =
  (action: Action) =>
  async (visit: PageVisit): Promise<void> => {
    const signedIn = await visit.signedIn();
    if (signedIn && nextStep(visit.policy, signedIn, undefined) === 'done') {
      return action(visit, signedIn);
    }
    visit.redirect(signInPath(MY_ACCOUNT));
  };

/** A browser left open is not enough to change how the account is entered. */
const withPassword =
  (action: Action): Action =>
  async (visit, signedIn) => {
    const { services, visitor, words } = visit;
    const attempt = await checkPassword(services, signedIn.user, visit.field('password'), visitor);
    if (attempt.outcome === 'right') return action(visit, signedIn);
    if (attempt.outcome === 'wrong') {
      await services.get(SignIns).record({
        action: SIGN_IN_FAILED,
        actor: actorOf(signedIn.user, visitor),
        applicationId: null,
        detail: 'Wrong password on My account.',
      });
    }
    visit.showFailure(await accountPage(visit, signedIn), attempt, words.wrongCurrentPassword);
  };

const show: Action = async (visit, signedIn) => {
  const done = SUCCESSES.find((name) => name === visit.field('done'));
  visit.show(await accountPage(visit, signedIn), { success: done && visit.words[done] });
};

const saveProfile: Action = async (visit, signedIn) => {
  const { data } = userFields.safeParse({ displayName: visit.field('displayName').trim() || null });
  if (!data) {
    const problem = visit.words.badDisplayName;
    return visit.show(await accountPage(visit, signedIn), { status: 400, problem });
  }
  await writeOwn(visit, signedIn.user, 'updateProfile', (draft, user) =>
    saveUser(draft, user, data),
  );
  succeed(visit, 'profileSaved');
};

const savePassword: Action = async (visit, signedIn) => {
  const { user, session } = signedIn;
  const problem = await newPasswordProblem(visit, user);
  if (problem) return visit.show(await accountPage(visit, signedIn), { status: 400, problem });
  await visit.startSession(
    await changePassword(visit, user, 'changePassword'),
    session.secondFactor,
  );
  succeed(visit, 'passwordChanged');
};

const renewRecoveryCodes: Action = async (visit, { user }) => {
  if (user.totpSecret === null) return visit.redirect('/account');
  const codes = await writeOwn(visit, user, 'renewRecoveryCodes', (draft) =>
    visit.services.get(RecoveryCodes).replace(draft, user),
  );
  visit.show(recoveryCodesPage(visit, codes, '/account'));
};

/** Where a factor is required, the next page enrols a new one: that is how a device is replaced. */
const turnSecondFactorOff: Action = async (visit, { user }) => {
  const changed = await writeOwn(visit, user, 'removeSecondFactor', removeSecondFactor);
  await visit.startSession(changed, false);
  succeed(visit, 'secondFactorRemoved');
};

const endSignIn: Action = async (visit, { user }) => {
  const signIns = visit.services.get(SignIns);
  const signIn = await signIns.find(visit.field('signIn'));
  if (signIn?.userId !== user.id) return visit.redirect('/account');
  await signIns.end(signIn, { action: SIGNED_OUT, actor: actorOf(user, visit.visitor) });
  succeed(visit, 'signInEnded');
};

const signOutEverywhere: Action = async (visit, { user }) => {
  await writeOwn(visit, user, 'signOutEverywhere', endAllSignIns);
  visit.redirect(LOGOUT_PATH);
};

export function accountRoutes(pages: PageRoutes): void {
  for (const path of ['/', '/account/']) pages.get(path, (visit) => visit.redirect('/account'));
  pages.get('/account', whenSignedIn(show));
  pages.form('/account/profile', whenSignedIn(saveProfile));
  pages.form('/account/password', whenSignedIn(withPassword(savePassword)));
  pages.form('/account/recovery-codes', whenSignedIn(withPassword(renewRecoveryCodes)));
  pages.form('/account/second-factor/remove', whenSignedIn(withPassword(turnSecondFactorOff)));
  pages.form('/account/sign-ins/end', whenSignedIn(endSignIn));
  pages.form('/account/sign-ins/end-all', whenSignedIn(signOutEverywhere));
}
