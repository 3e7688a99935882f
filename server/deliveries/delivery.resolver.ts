import { Args, Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import { LessThan } from 'typeorm';
import type { Json } from '../decision/records.js';
import { connectionOf, pageRequestOf, type Connection } from '../graphql/connection.js';
import type { Context } from '../graphql/context.js';
import { Input } from '../graphql/decorators.js';
import { Requires } from '../graphql/requires.js';
import { DateTime, JsonScalar } from '../graphql/scalars.js';
import { DeliveryEntity } from './delivery.entity.js';
import {
  DeliveriesArgs,
  Delivery,
  DeliveryConnection,
  DeliveryInput,
  DeliveryPayload,
} from './delivery.types.js';
import { LOGOUT } from './logout-notices.js';
import { managedRow } from './managed-row.js';
import { unattempted } from './queue.js';

@Resolver(() => Delivery)
export class DeliveryResolver {
  @Query(() => DeliveryConnection, {
    description: "An application's webhook events and logout notices, newest first.",
  })
  @Requires('applications.read or owner')
  async deliveries(
    @Args(() => DeliveriesArgs) args: DeliveriesArgs,
    @Ctx() context: Context,
  ): Promise<Connection<DeliveryEntity>> {
    const { reader } = context.services.database;
    const request = pageRequestOf(args);
    const matching = {
      applicationId: context.lookup.one('application', args.application).id,
      ...(args.webhook && { receiverId: args.webhook }),
      ...(args.status && { status: args.status }),
    };
    const rows = await reader.find(DeliveryEntity, {
      where: { ...matching, ...(request.after && { id: LessThan(request.after) }) },
      order: { id: 'DESC' },
      take: request.size + 1,
    });
    const count = (): Promise<number> => reader.countBy(DeliveryEntity, matching);
    return connectionOf(rows, request, ({ id }) => id, count);
  }

  @Mutation(() => DeliveryPayload, {
    description: 'Queues a delivery again, whatever its status, under the same id.',
  })
  @Requires('applications.write or owner')
  resendDelivery(
    @Input(() => DeliveryInput) input: DeliveryInput,
    @Ctx() context: Context,
  ): Promise<DeliveryPayload> {
    return context.write(input, async (draft) => {
      const { reader } = context.services.database;
      const found = await reader.findOneBy(DeliveryEntity, { id: input.delivery });
      const [application, delivery] = managedRow(context, draft, found, 'delivery');
      const again = unattempted(draft.now);
      draft.also((transaction) => transaction.update(DeliveryEntity, { id: delivery.id }, again));
      draft.note({
        action: 'UPDATE',
        kind: 'delivery',
        key: `${application.code}:${delivery.id}`,
        applicationId: application.id,
        before: { status: delivery.status },
        after: { status: again.status },
      });
      return { delivery: { ...delivery, ...again } };
    });
  }

  @FieldResolver(() => ID, { nullable: true, description: 'Null for a logout notice.' })
  webhookId(@Root() { type, receiverId }: DeliveryEntity): string | null {
    return type === LOGOUT ? null : receiverId;
  }

  @FieldResolver(() => DateTime, { nullable: true, description: 'Null unless it is pending.' })
  nextAttemptAt(@Root() { dueAt }: DeliveryEntity): number | null {
    return dueAt;
  }

  @FieldResolver(() => JsonScalar, {
    nullable: true,
    description:
      "An event's body, or whom a logout notice is about. Null for a caller who neither owns the application nor may view users.",
  })
  payload(@Root() delivery: DeliveryEntity, @Ctx() { viewer }: Context): Json {
    if (!viewer.canIn(delivery.applicationId, 'users.read')) return null;
    return JSON.parse(delivery.payload) as Json;
  }
}
