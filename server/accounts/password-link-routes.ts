import { recordSignInEvent } from '../audit/audit-log.js';
import { accountKey } from '../decision/keys.js';
import type { UserRecord } from '../decision/records.js';
import { accountField, button, form, link, newPasswordFields } from '../sign-ins/pages/forms.js';
import { html } from '../sign-ins/pages/html.js';
import type { Page } from '../sign-ins/pages/layout.js';
import type { PageVisit } from '../sign-ins/pages/page-visit.js';
import type { PageRoutes } from '../sign-ins/pages/serve-pages.js';
import { FORGOT_PATH } from '../sign-ins/pages/sign-in-pages.js';
import { MY_ACCOUNT, signInPath } from '../sign-ins/destination.js';
import { networkOf } from '../sign-ins/throttle.js';
import { actorOf } from '../sign-ins/visitor.js';
import { changePassword, newPasswordProblem } from './change-password.js';
import { LINK_PATH, PasswordLinks } from './password-links.js';

const HOUR = 3_600_000;
const MAILS_PER_USER = 3;
const REQUESTS_PER_ADDRESS = 30;

function forgotPage(visit: PageVisit): Page {
  const { words } = visit;
  visit.dressFor(undefined, FORGOT_PATH);
  const back = link(visit, '/account', words.backToSignIn);
  if (!visit.services.config.smtpUrl) {
    return { heading: words.resetPassword, lead: words.resetWithoutMail, body: back };
  }
  const fields = html`${accountField(visit, '')} ${button(words.sendLink)}`;
  const body = html`${form(visit, FORGOT_PATH, {}, fields)} ${back}`;
  return { heading: words.resetPassword, lead: words.resetLead, body };
}

async function mailResetLink(
  { services, visitor, words }: PageVisit,
  user: UserRecord,
): Promise<void> {
  const links = services.get(PasswordLinks);
  if (!user.enabled || !links.canMail(user)) return;
  const { total } = await services.shared.count(`reset mails to ${user.id}`, 1, HOUR);
  if (total > MAILS_PER_USER) return;
  const reset = links.make(user, 'reset');
  await services.database.transaction(async (transaction) => {
    await reset.store(transaction);
    const actor = actorOf(user, visitor);
    await recordSignInEvent(transaction, {
      action: 'askedForPasswordReset',
      actor,
      applicationId: null,
    });
  });
  await links.mail(reset, words);
}

async function askForReset(visit: PageVisit): Promise<void> {
  const { services, visitor, words } = visit;
  const page = forgotPage(visit);
  if (!services.config.smtpUrl) return visit.show(page);
  const key = `reset requests from ${networkOf(visitor.address)}`;
  const { total, resetsAt } = await services.shared.count(key, 1, HOUR);
  if (total > REQUESTS_PER_ADDRESS) {
    return visit.showFailure(page, { outcome: 'throttled', retryAt: resetsAt }, '');
  }
  const body = link(visit, '/account', words.backToSignIn);
  visit.show({ heading: words.checkMail, lead: words.checkMailLead, body });
  // Only after the answer, whose words and timing must not tell whether the account exists.
  const user = visit.policy.table('user').find(accountKey(visit.field('account')));
  if (!user) return;
  setImmediate(() => {
    mailResetLink(visit, user).catch((err: unknown) =>
      services.log.error({ err }, 'making a reset link failed'),
    );
  });
}

async function setPasswordByLink(visit: PageVisit): Promise<void> {
  const { words } = visit;
  const token = visit.field('token');
  visit.dressFor(undefined, `${LINK_PATH}?token=${encodeURIComponent(token)}`);
  const holder = await visit.services.get(PasswordLinks).holderOf(visit.policy, token);
  if (!holder) {
    const body = link(visit, FORGOT_PATH, words.resetPassword, 'button primary');
    return visit.show({ heading: words.linkDead, lead: words.linkDeadLead, body }, { status: 410 });
  }
  const { user, purpose } = holder;
  const fields = html`${newPasswordFields(visit, user.username)} ${button(words.savePassword)}`;
  const page = {
    heading: purpose === 'invitation' ? words.welcome : words.choosePassword,
    lead: words.passwordFor(user.username),
    body: form(visit, LINK_PATH, { token }, fields),
  };
  if (visit.request.method !== 'POST') return visit.show(page);
  const problem = await newPasswordProblem(visit, user);
  if (problem) return visit.show(page, { status: 400, problem });
  await changePassword(
    visit,
    user,
    purpose === 'invitation' ? 'acceptInvitation' : 'resetPassword',
  );
  // The link signs nobody in, so it is no way around a second factor.
  const next = signInPath({ ...MY_ACCOUNT, again: true, account: user.username });
  visit.dressFor(undefined, next);
  visit.show({
    heading: words.passwordSaved,
    body: link(visit, next, words.signIn, 'button primary'),
  });
}

export function passwordLinkRoutes(pages: PageRoutes): void {
  pages.get(FORGOT_PATH, (visit) => visit.show(forgotPage(visit)));
  pages.form(FORGOT_PATH, askForReset);
  pages.get(LINK_PATH, setPasswordByLink);
  pages.form(LINK_PATH, setPasswordByLink);
}
