import { afterAll, beforeAll } from 'vitest';
import { basic, Doorward } from './doorward.js';
import { freePort } from './free-port.js';
import { shopPolicy } from './shop-policy.js';
import { signIn, type Client } from './sign-in.js';
import { createClusterStore, type Store } from './store.js';

export const PASSWORD = 'test-only-correct-horse';
const AUTHORIZE = 'query ($input: AuthorizeInput!) { authorize(input: $input) { reason } }';

const shop = shopPolicy('shop');
export const SHOP: Client = {
  code: 'shop',
  secret: shop.applications[0]!.clientSecret,
  redirectUri: shop.applications[0]!.redirectUris[0]!,
};

/** The reason that the shop's backend is given for adding an order, or else the error's code. */
export async function check(node: Doorward, whom: object, secret = SHOP.secret!): Promise<string> {
  const input = { resourceId: 'shop', method: 'POST', path: '/orders', ...whom };
  const { data, errors } = await node.request(AUTHORIZE, { input }, basic('shop', secret));
  return errors?.[0].extensions.code ?? data.authorize.reason;
}

export const applyShop = (node: Doorward) => node.apply(shop);

/** A new user who may add orders, signed in through the given nodes. */
export async function newSeller(nodes: Doorward[], username: string) {
  const roles = ['shop-viewer', 'shop-seller'];
  await nodes[0]!.apply({ users: [{ username, password: PASSWORD, roles }] });
  const tokens = await signIn(nodes, SHOP, username, PASSWORD);
  return { username, token: tokens.access_token, idToken: tokens.id_token };
}

interface ClusterOptions {
  size?: number;
  store?: () => Promise<Store>;
  /** For the node with this index. */
  env?: (index: number) => Record<string, string>;
  node?: string;
}

/** Nodes that start together on one empty store, under one public address, with the shop applied. */
export function useCluster({
  size = 2,
  store = createClusterStore,
  env,
  node,
}: ClusterOptions = {}) {
  const nodes: Doorward[] = [];
  beforeAll(async () => {
    const shared = await store();
    const DOORWARD_URL = `http://127.0.0.1:${await freePort()}`;
    for (let index = 0; index < size; index++) {
      nodes.push(new Doorward({ store: shared, node, env: { DOORWARD_URL, ...env?.(index) } }));
    }
    await Promise.all(nodes.map((one) => one.start()));
    await applyShop(nodes[0]!);
  });
  afterAll(() => Promise.all(nodes.map((one) => one.stop())));
  return nodes as [Doorward, Doorward, ...Doorward[]];
}
