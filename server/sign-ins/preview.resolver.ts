import { Ctx, Query, Resolver } from 'type-graphql';
import type { Context } from '../graphql/context.js';
import { Input } from '../graphql/decorators.js';
import { Requires } from '../graphql/requires.js';
import { parse } from '../policy/fields.js';
import { settingsOf } from '../settings/save-settings.js';
import { signInPageStyle } from '../settings/sign-in-page-style.js';
import { MY_ACCOUNT } from './destination.js';
import { languageOf, WORDS } from './pages/language.js';
import { renderPage, type Frame } from './pages/layout.js';
import { passwordPage } from './pages/sign-in-pages.js';
import { SignInPagePreviewInput } from './sign-in.types.js';

@Resolver()
export class PreviewResolver {
  @Query(() => String, {
    description: 'The sign-in page in an unsaved look, as HTML for a sandboxed frame.',
  })
  @Requires('applications.read or owner')
  signInPagePreview(
    @Input(() => SignInPagePreviewInput) input: SignInPagePreviewInput,
    @Ctx() context: Context,
  ): string {
    const application = input.application
      ? context.lookup.one('application', input.application, 'application')
      : undefined;
    const inherited = application && settingsOf(context.policy).signInPage;
    const language = languageOf(input.language ?? '') ?? 'en';
    const frame: Frame = {
      application,
      style: { ...inherited, ...parse(signInPageStyle, { ...input.style }) },
      language,
      words: WORDS[language],
      formToken: '',
      here: '/',
      href: () => '#',
    };
    return renderPage(frame, passwordPage(frame, MY_ACCOUNT), { isPreview: true });
  }
}
