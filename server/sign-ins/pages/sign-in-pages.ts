import type { UserRecord } from '../../decision/records.js';
import { encodeDestination, SIGN_IN_PATH, signInPath, type Destination } from '../destination.js';
import { accountField, button, form, link, newPasswordFields, passwordField } from './forms.js';
import { html, type Html } from './html.js';
import type { Frame, Page } from './layout.js';

export const FORGOT_PATH = '/account/forgot';

export const otherAccountLink = (frame: Frame, destination: Destination, look?: string): Html =>
  link(frame, signInPath({ ...destination, again: true }), frame.words.otherAccount, look);

export function passwordPage(frame: Frame, destination: Destination, account = ''): Page {
  const { words, style, application } = frame;
  const to = encodeDestination(destination);
  const fields = html`${accountField(frame, account)}
  ${passwordField(words.password, account !== '')} ${button(words.signIn)}`;
  return {
    heading: style.title ?? words.signIn,
    lead: words.continueTo(application?.name ?? words.myAccount),
    body: html`${form(frame, SIGN_IN_PATH, { to }, fields)}
    ${link(frame, FORGOT_PATH, words.forgotPassword)}`,
  };
}

export function newPasswordPage(frame: Frame, destination: Destination, user: UserRecord): Page {
  const { words } = frame;
  const hidden = { to: encodeDestination(destination), step: 'newPassword' };
  const fields = html`${newPasswordFields(frame, user.username)} ${button(words.savePassword)}`;
  return {
    heading: words.choosePassword,
    lead: words.mustChangePassword,
    body: html`${form(frame, SIGN_IN_PATH, hidden, fields)} ${otherAccountLink(frame, destination)}`,
  };
}

export function refusedPage(frame: Frame, destination: Destination, user: UserRecord): Page {
  const { words, application } = frame;
  return {
    heading: words.mayNotEnter(application?.name ?? ''),
    lead: application?.enabled ? words.askForAccess(user.username) : words.applicationDisabled,
    body: html`${otherAccountLink(frame, destination, 'button primary')}
    ${link(frame, '/account', words.seeMyApplications)}`,
  };
}
