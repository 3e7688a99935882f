import { randomUUID } from 'node:crypto';
import { Ctx, Mutation, Query, Resolver } from 'type-graphql';
import { z } from 'zod';
import { BUILT_IN_APPLICATION, type ApplicationRecord } from '../decision/records.js';
import { managedRow } from '../deliveries/managed-row.js';
import { WebhookEntity } from '../deliveries/webhook.entity.js';
import { conflict, invalid } from '../errors/mistake.js';
import type { Context } from '../graphql/context.js';
import { Input, Text } from '../graphql/decorators.js';
import { DeletePayload } from '../graphql/payload.js';
import { Requires } from '../graphql/requires.js';
import { parse } from '../policy/fields.js';
import type { Draft } from '../writes/draft.js';
import { expectVersion } from '../writes/expect-version.js';
import {
  addWebhook,
  changeWebhook,
  randomWebhookSecret,
  removeWebhook,
  webhookFields,
} from './save-webhook.js';
import {
  CreateWebhookInput,
  RotateWebhookSecretInput,
  UpdateWebhookInput,
  Webhook,
  WebhookInput,
  WebhookPayload,
  WebhookSecretPayload,
} from './webhook.types.js';

const MOST_WEBHOOKS = 10;

const creationFields = webhookFields.required({ url: true });
const rotationFields = z.object({
  overlapSeconds: z
    .int()
    .min(0)
    .max(30 * 86_400)
    .nullish(),
});

async function webhookNamed(
  context: Context,
  draft: Draft,
  input: WebhookInput,
): Promise<[ApplicationRecord, WebhookEntity]> {
  const { reader } = context.services.database;
  const found = await reader.findOneBy(WebhookEntity, { id: input.webhook });
  const [application, webhook] = managedRow(context, draft, found, 'webhook');
  return [application, expectVersion(webhook, input.expectedVersion)];
}

@Resolver()
export class WebhookResolver {
  @Query(() => [Webhook], {
    description: `An application's webhooks, oldest first. It can have ${MOST_WEBHOOKS}.`,
  })
  @Requires('applications.read or owner')
  webhooks(
    @Text('application', "The application's code.") code: string,
    @Ctx() context: Context,
  ): Promise<WebhookEntity[]> {
    return context.services.database.reader.find(WebhookEntity, {
      where: { applicationId: context.lookup.one('application', code).id },
      order: { createdAt: 'ASC', id: 'ASC' },
    });
  }

  @Mutation(() => WebhookSecretPayload, {
    description: 'Subscribes an application to news of its users, from now on.',
  })
  @Requires('applications.write or owner')
  createWebhook(
    @Input(() => CreateWebhookInput) input: CreateWebhookInput,
    @Ctx() context: Context,
  ): Promise<WebhookSecretPayload> {
    const { database, secrets } = context.services;
    return context.write(input, async (draft) => {
      const applicationId = draft.lookup.one('application', input.application, 'application').id;
      const [application] = managedRow(context, draft, { applicationId }, 'application');
      if (applicationId === BUILT_IN_APPLICATION) {
        throw invalid('Doorward itself has no webhooks.', 'application');
      }
      const { url, events = null } = parse(creationFields, input);
      if ((await database.reader.countBy(WebhookEntity, { applicationId })) >= MOST_WEBHOOKS) {
        throw conflict(`An application can have at most ${MOST_WEBHOOKS} webhooks.`, 'application');
      }
      const secret = randomWebhookSecret();
      const webhook = {
        id: randomUUID(),
        version: 1,
        createdAt: draft.now,
        updatedAt: draft.now,
        applicationId,
        url,
        events,
        enabled: true,
        secret: secrets.seal(secret),
        outgoingSecret: null,
        outgoingSecretEndsAt: null,
        reportedUntil: draft.now,
      };
      addWebhook(draft, application, webhook);
      return { webhook, secret: input.dryRun ? null : secret };
    });
  }

  @Mutation(() => WebhookPayload, {
    description: 'Edits, disables or enables a webhook. Pending events follow a new address.',
  })
  @Requires('applications.write or owner')
  updateWebhook(
    @Input(() => UpdateWebhookInput) input: UpdateWebhookInput,
    @Ctx() context: Context,
  ): Promise<WebhookPayload> {
    return context.write(input, async (draft) => {
      const [application, webhook] = await webhookNamed(context, draft, input);
      return { webhook: changeWebhook(draft, application, webhook, parse(webhookFields, input)) };
    });
  }

  @Mutation(() => WebhookSecretPayload, { description: 'Gives a webhook a new secret.' })
  @Requires('applications.write or owner')
  rotateWebhookSecret(
    @Input(() => RotateWebhookSecretInput) input: RotateWebhookSecretInput,
    @Ctx() context: Context,
  ): Promise<WebhookSecretPayload> {
    return context.write(input, async (draft) => {
      const [application, current] = await webhookNamed(context, draft, input);
      const { overlapSeconds } = parse(rotationFields, input);
      const secret = randomWebhookSecret();
      const webhook = changeWebhook(draft, application, current, {
        secret: context.services.secrets.seal(secret),
        outgoingSecret: overlapSeconds ? current.secret : null,
        outgoingSecretEndsAt: overlapSeconds ? draft.now + overlapSeconds * 1000 : null,
      });
      return { webhook, secret: input.dryRun ? null : secret };
    });
  }

  @Mutation(() => DeletePayload, {
    description: 'Deletes a webhook with its deliveries, pending ones too.',
  })
  @Requires('applications.write or owner')
  deleteWebhook(
    @Input(() => WebhookInput) input: WebhookInput,
    @Ctx() context: Context,
  ): Promise<DeletePayload> {
    return context.write(input, async (draft) => {
      removeWebhook(draft, ...(await webhookNamed(context, draft, input)));
      return {};
    });
  }
}
