import { randomUUID } from 'node:crypto';
import {
  errors,
  interactionPolicy,
  type Configuration,
  type Interaction,
  type KoaContextWithOIDC,
} from 'oidc-provider';
import type { Services } from '../../services.js';
import { signInPath } from '../../sign-ins/destination.js';
import { nextStep, type Step } from '../../sign-ins/next-step.js';
import { html } from '../../sign-ins/pages/html.js';
import { languageOf } from '../../sign-ins/pages/language.js';
import { renderPage } from '../../sign-ins/pages/layout.js';
import { PAGE_HEADERS } from '../../sign-ins/pages/page-visit.js';
import { LONGEST_SIGN_IN, SignIns } from '../../sign-ins/sign-ins.js';
import { MFA } from '../token-claims.js';
import { applicationOfClient, AUTHORIZATION_PATH, exchangeOf } from './exchange.js';
import { grantedScopes, knownScopesOf } from './scopes.js';

const STEP_LEFT = 'step_left';

function parameter({ oidc }: KoaContextWithOIDC, name: string): string {
  const value = oidc.params?.[name];
  return typeof value === 'string' ? value : '';
}

const wantsStepUp = (context: KoaContextWithOIDC): boolean =>
  parameter(context, 'acr_values').split(' ').includes(MFA);

function stepOf(context: KoaContextWithOIDC): Step | undefined {
  const { policy, signedIn } = exchangeOf(context);
  return signedIn && nextStep(policy, signedIn, applicationOfClient(context), wantsStepUp(context));
}

function promptPolicy(): interactionPolicy.Prompt[] {
  const { base, Check, Prompt } = interactionPolicy;
  const prompts = base();
  // `prompt=consent` stays acceptable, and asks nothing.
  prompts.get('consent')?.checks.clear();
  prompts.add(new Prompt({ name: 'select_account', requestable: true }));
  const isUnfinished = (context: KoaContextWithOIDC): boolean => stepOf(context) !== 'done';
  const description = 'the person has a step of signing in left';
  prompts
    .get('login')
    ?.checks.add(new Check(STEP_LEFT, description, 'interaction_required', isUnfinished));
  return prompts;
}

/** The sign-in page leads back to the same request, without what asked for the page. */
function signInAddress(context: KoaContextWithOIDC, { prompt }: Interaction): string {
  const query = new URLSearchParams(context.querystring);
  query.delete('prompt');
  query.delete('max_age');
  const path = signInPath({
    returnTo: `${AUTHORIZATION_PATH}?${query.toString()}`,
    application: applicationOfClient(context).code,
    stepUp: wantsStepUp(context),
    again: prompt.reasons.some((reason) => reason !== STEP_LEFT && reason !== 'no_session'),
    account: parameter(context, 'login_hint'),
  });
  const language = languageOf(parameter(context, 'ui_locales'));
  return `${context.oidc.issuer}${path}${language ? `&lang=${language}` : ''}`;
}

/** How the authorization endpoint leans on Doorward's session and sign-in page. */
export const authorizationSettings = (): Configuration => ({
  interactions: { policy: promptPolicy(), url: signInAddress },

  /** Every authorization is a sign-in of its own, whose id is both the grant's and the `sid`. */
  loadExistingGrant(context) {
    const { provider, session, params, prompts } = context.oidc;
    // Without `prompt=none`, the sign-in page says so instead.
    if (stepOf(context) === 'refused' && prompts.has('none')) {
      throw new errors.AccessDenied('this person may not enter the application');
    }
    // From the query, since the library has dropped an `offline_access` that came without consent.
    if (params) params.scope = knownScopesOf(context.query.scope) ?? 'profile';
    const [jti, clientId] = [randomUUID(), applicationOfClient(context).code];
    session?.sidFor(clientId, jti);
    const grant = new provider.Grant({ accountId: session?.accountId, clientId });
    return Object.assign(grant, { jti }, grantedScopes());
  },

  renderError(context, { error, error_description: description }) {
    const { frame } = exchangeOf(context);
    const { words } = frame;
    context.set(PAGE_HEADERS);
    context.body = renderPage(frame, {
      heading: words.didNotWork,
      lead: context.status < 500 ? words.badRequest : words.tryLater,
      body: html`<p class="problem"><code>${error}</code>: ${description}</p>`,
    });
  },
});

/** Runs when a code has been made, before the browser gets it. */
export async function reserveSignIn(
  services: Services,
  context: KoaContextWithOIDC,
): Promise<void> {
  const { signedIn, visitor } = exchangeOf(context);
  const id = context.oidc.entities.AuthorizationCode?.grantId;
  if (!id || !signedIn) return;
  const application = applicationOfClient(context);
  const lifetime = Math.max(LONGEST_SIGN_IN, application.tokenLifetime * 1000);
  await services
    .get(SignIns)
    .reserve({ id, session: signedIn.session, application, visitor, lifetime });
}
