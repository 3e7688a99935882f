import { Ctx, Mutation, Query, Resolver } from 'type-graphql';
import { at } from '../errors/mistake.js';
import type { Context } from '../graphql/context.js';
import { Input } from '../graphql/decorators.js';
import { Requires } from '../graphql/requires.js';
import { JsonScalar } from '../graphql/scalars.js';
import { fileBytes } from '../import/decode-text.js';
import { applyDocument } from './apply-document.js';
import { preparePasswords } from './document-passwords.js';
import type { Entry } from './entries.js';
import { exportDocument } from './export-document.js';
import { ApplyPolicyInput, ApplyPolicyPayload } from './policy-document.types.js';
import { readGivenDocument } from './read-given-document.js';

@Resolver()
export class PolicyDocumentResolver {
  @Mutation(() => ApplyPolicyPayload, {
    description:
      'Creates and updates what the document names, in one transaction. Omitted fields stay as they are.',
  })
  @Requires('policy.write')
  async applyPolicy(
    @Input(() => ApplyPolicyInput) input: ApplyPolicyInput,
    @Ctx() context: Context,
  ): Promise<ApplyPolicyPayload> {
    const bytes = at(['file'], () => fileBytes(input.file));
    const document = await readGivenDocument(bytes, input.file);
    const hashPassword = await preparePasswords(context.policy, document, input.dryRun ?? false);
    return context.write(input, async (draft) => {
      await applyDocument(draft, document, { prune: input.prune ?? false, hashPassword });
      return {};
    });
  }

  @Query(() => JsonScalar, {
    description: 'A document that `applyPolicy` accepts. It holds no secret.',
  })
  @Requires('policy.read')
  exportPolicy(@Ctx() context: Context): Promise<Entry> {
    return exportDocument(context.policy);
  }
}
