import QRCode from 'qrcode';
import type { Offer } from '../../accounts/second-factors.js';
import { encodeDestination, SIGN_IN_PATH, type Destination } from '../destination.js';
import { button, field, form, link } from './forms.js';
import { html, type Html } from './html.js';
import type { Frame, Page } from './layout.js';
import { otherAccountLink } from './sign-in-pages.js';

const codeField = (label: string): Html =>
  field(
    label,
    'code',
    html`type="text" class="code" autocomplete="one-time-code" autocapitalize="none"
    spellcheck="false" autofocus`,
  );

export function codePage(frame: Frame, destination: Destination): Page {
  const { words } = frame;
  const hidden = { to: encodeDestination(destination), step: 'code' };
  const fields = html`${codeField(words.code)}
    <p class="hint">${words.recoveryHint}</p>
    ${button(words.verify)}`;
  return {
    heading: words.enterCode,
    lead: words.enterCodeLead,
    body: html`${form(frame, SIGN_IN_PATH, hidden, fields)} ${otherAccountLink(frame, destination)}`,
  };
}

export async function enrolPage(
  frame: Frame,
  destination: Destination,
  { uri, secret, sealed }: Offer,
): Promise<Page> {
  const { words } = frame;
  const picture = btoa(await QRCode.toString(uri, { type: 'svg', margin: 2 }));
  const hidden = { to: encodeDestination(destination), step: 'enrol', offer: sealed };
  const fields = html`${codeField(words.code)} ${button(words.turnOn)}`;
  const wayOut = destination.stepUp
    ? link(frame, '/account', words.notNow)
    : otherAccountLink(frame, destination);
  return {
    heading: words.enrol,
    lead: words.enrolLead,
    body: html`<img class="qr" src="data:image/svg+xml;base64,${picture}" alt="${words.qrCode}" />
      <p class="key">
        ${words.typeKey}<code id="key">${secret.replace(/.{4}(?!$)/g, '$& ')}</code>
      </p>
      ${form(frame, SIGN_IN_PATH, hidden, fields)} ${wayOut}`,
  };
}

export function recoveryCodesPage(frame: Frame, codes: readonly string[], next: string): Page {
  const { words } = frame;
  return {
    heading: words.saveRecoveryCodes,
    lead: words.saveRecoveryCodesLead,
    isShownOnce: true,
    body: html`<ul class="codes">
        ${codes.map((code) => html`<li><code>${code}</code></li>`)}
      </ul>
      ${link(frame, next, words.savedThem, 'button primary')}`,
  };
}
