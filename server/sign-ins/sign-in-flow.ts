import { changePassword, newPasswordProblem } from '../accounts/change-password.js';
import { SecondFactors } from '../accounts/second-factors.js';
import { SIGN_IN_FAILED, SIGNED_IN } from '../audit/audit-log.js';
import { accountKey } from '../decision/keys.js';
import type { ApplicationRecord, UserRecord } from '../decision/records.js';
import { findByName } from '../policy/names.js';
import type { SignedIn } from './browser-sessions.js';
import { checkPassword, upgradeImportedHash } from './check-password.js';
import { decodeDestination, signInPath, type Destination } from './destination.js';
import { nextStep } from './next-step.js';
import type { Page } from './pages/layout.js';
import type { PageVisit } from './pages/page-visit.js';
import { codePage, enrolPage, recoveryCodesPage } from './pages/second-factor-pages.js';
import { newPasswordPage, passwordPage, refusedPage } from './pages/sign-in-pages.js';
import { SignIns } from './sign-ins.js';
import { actorOf } from './visitor.js';

/** One request on the way from the password to wherever the sign-in leads. */
export class SignInFlow {
  private readonly destination: Destination;
  private readonly application: ApplicationRecord | undefined;

  constructor(private readonly visit: PageVisit) {
    this.destination = decodeDestination(visit.field('to'));
    this.application = findByName(visit.policy, 'application', this.destination.application ?? '');
    visit.dressFor(this.application, signInPath(this.destination));
  }

  async show(): Promise<void> {
    const { visit, destination, application } = this;
    const signedIn = destination.again ? undefined : await visit.signedIn();
    if (!signedIn) return visit.show(passwordPage(visit, destination, destination.account));
    switch (nextStep(visit.policy, signedIn, application, destination.stepUp)) {
      case 'code':
        return visit.show(codePage(visit, destination));
      case 'newPassword':
        return visit.show(newPasswordPage(visit, destination, signedIn.user));
      case 'enrol':
        return visit.show(await this.enrolPage(signedIn));
      case 'refused':
        await this.record('entryRefused', signedIn.user);
        return visit.show(refusedPage(visit, destination, signedIn.user), { status: 403 });
      case 'done':
        return visit.redirect(destination.returnTo);
    }
  }

  async submit(): Promise<void> {
    const { visit, destination, application } = this;
    const step = visit.field('step');
    if (step === '') return this.takePassword();
    const signedIn = await visit.signedIn();
    // A form from a tab that another tab has overtaken.
    if (!signedIn || step !== nextStep(visit.policy, signedIn, application, destination.stepUp)) {
      return this.goOn();
    }
    if (step === 'code') return this.takeCode(signedIn);
    if (step === 'newPassword') return this.takeNewPassword(signedIn);
    return step === 'enrol' ? this.takeEnrolment(signedIn) : this.goOn();
  }

  private async takePassword(): Promise<void> {
    const { visit } = this;
    const { services, visitor, words } = visit;
    const [account, password] = [visit.field('account'), visit.field('password')];
    const page = passwordPage(visit, this.destination, account);
    const user = visit.policy.table('user').find(accountKey(account));
    const attempt = await checkPassword(services, user ?? account, password, visitor);
    if (!user || attempt.outcome !== 'right') {
      if (attempt.outcome === 'wrong') {
        await this.record(SIGN_IN_FAILED, user, user && 'Wrong password.');
      }
      return visit.showFailure(page, attempt, words.wrongPassword);
    }
    if (!user.enabled) {
      await this.record(SIGN_IN_FAILED, user, 'The account is disabled.');
      return visit.show(page, { status: 403, problem: words.accountDisabled });
    }
    await upgradeImportedHash(services, user, password, visitor);
    if (user.totpSecret === null) await this.record(SIGNED_IN, user);
    this.goOn(await visit.startSession(user, false));
  }

  private async takeCode({ user }: SignedIn): Promise<void> {
    const { visit } = this;
    const secondFactors = visit.services.get(SecondFactors);
    const attempt = await secondFactors.check(user, visit.field('code'), visit.visitor);
    if (attempt.outcome !== 'right') {
      if (attempt.outcome === 'wrong') await this.record(SIGN_IN_FAILED, user, 'Wrong code.');
      return visit.showFailure(codePage(visit, this.destination), attempt, visit.words.wrongCode);
    }
    await this.record(SIGNED_IN, user, 'With a second factor.');
    this.goOn(await visit.startSession(user, true));
  }

  private async takeNewPassword({ user, session }: SignedIn): Promise<void> {
    const { visit } = this;
    const problem = await newPasswordProblem(visit, user);
    if (problem) {
      return visit.show(newPasswordPage(visit, this.destination, user), { status: 400, problem });
    }
    const changed = await changePassword(visit, user, 'changePassword');
    this.goOn(await visit.startSession(changed, session.secondFactor));
  }

  private async takeEnrolment(signedIn: SignedIn): Promise<void> {
    const { visit } = this;
    const secondFactors = visit.services.get(SecondFactors);
    const offer = secondFactors.offer(signedIn, visit.field('offer'));
    const codes = await secondFactors.enrol(
      signedIn.user,
      offer,
      visit.field('code'),
      visit.visitor,
    );
    if (!codes) {
      const page = await enrolPage(visit, this.destination, offer);
      return visit.show(page, { status: 400, problem: visit.words.wrongCode });
    }
    await visit.startSession(signedIn.user, true);
    visit.show(recoveryCodesPage(visit, codes, this.destination.returnTo));
  }

  private enrolPage(signedIn: SignedIn): Promise<Page> {
    const offer = this.visit.services.get(SecondFactors).offer(signedIn);
    return enrolPage(this.visit, this.destination, offer);
  }

  private goOn(signedIn?: SignedIn): void {
    const { visit, application } = this;
    const destination = { ...this.destination, again: false };
    const step = signedIn && nextStep(visit.policy, signedIn, application, destination.stepUp);
    visit.redirect(step === 'done' ? destination.returnTo : signInPath(destination));
  }

  private record(action: string, user: UserRecord | undefined, detail?: string): Promise<void> {
    const { services, visitor } = this.visit;
    const applicationId = this.application?.id ?? null;
    return services
      .get(SignIns)
      .record({ action, actor: actorOf(user, visitor), applicationId, detail });
  }
}
