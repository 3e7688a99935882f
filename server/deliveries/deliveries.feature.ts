import type { Feature } from '../feature.js';
import { EndedSignIns } from '../sign-ins/ended-sign-ins.js';
import { Courier } from './courier.js';
import { DeliveryResolver } from './delivery.resolver.js';
import { enqueueLogoutNotices, refuseLogoutAddresses } from './logout-notices.js';
import { sweepFinished } from './queue.js';

const DISPATCH_INTERVAL = 500;
const SWEEP_INTERVAL = 3_600_000;

export const deliveries: Feature = {
  resolvers: [DeliveryResolver],
  guards: [refuseLogoutAddresses],
  start(services) {
    services.get(EndedSignIns).listen(enqueueLogoutNotices);
    const courier = services.get(Courier);
    services.every(DISPATCH_INTERVAL, 'looking for deliveries', () => courier.dispatch());
    services.every(SWEEP_INTERVAL, 'deleting old deliveries', () =>
      sweepFinished(services.database),
    );
  },
};
