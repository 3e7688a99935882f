interface Application {
  code: string;
  resourceId: string;
  publicClient: boolean;
  redirectUris: readonly string[];
  backendUrl: string | null;
  frontendUrl: string | null;
}

export interface Snippet {
  name: string;
  code: string;
  /** The redirect URI that this code signs in through. */
  callback?: string;
}

/** Quoted, so that no stored value can break out into the code that people paste and run. */
const script = (value: string) => `'${JSON.stringify(value).slice(1, -1).replaceAll("'", "\\'")}'`;
const shell = (value: string) => `'${value.replaceAll("'", `'\\''`)}'`;

const CALLBACK_PATH = '/auth/callback';

function backendSnippets(application: Application, issuer: string): Snippet[] {
  const { code, resourceId, redirectUris, backendUrl, frontendUrl } = application;
  const registered = redirectUris.find((uri) => uri.endsWith(CALLBACK_PATH));
  const appUrl = (
    registered?.slice(0, -CALLBACK_PATH.length) ??
    backendUrl ??
    frontendUrl ??
    'http://localhost:3000'
  ).replace(/\/+$/, '');
  const sdk = (name: string, use: string): Snippet => ({
    name,
    callback: appUrl + CALLBACK_PATH,
    code: `import { createDoorward } from '@doorward/sdk';
import { guard, signInRoutes } from '@doorward/sdk/${name.toLowerCase()}';

const doorward = createDoorward({
  url: ${script(issuer)},
  clientId: ${script(code)},
  clientSecret: process.env.CLIENT_SECRET,
  resourceId: ${script(resourceId)},
  appUrl: ${script(appUrl)},
});

${use}`,
  });
  const check = {
    query: 'query ($input: AuthorizeInput!) { authorize(input: $input) { allowed reason status } }',
    variables: { input: { resourceId, method: 'GET', path: '/', user: 'admin' } },
  };
  return [
    sdk('Express', `app.use(signInRoutes(doorward));\napp.use('/api', guard(doorward));`),
    sdk(
      'Fastify',
      `app.register(signInRoutes(doorward));
app.register(async (api) => {
  api.addHook('onRequest', guard(doorward));
  // Your routes go here.
}, { prefix: '/api' });`,
    ),
    {
      name: 'curl',
      code: `curl ${shell(`${issuer}/graphql`)} \\
  --user ${shell(code)}:"$CLIENT_SECRET" \\
  --header 'content-type: application/json' \\
  --data ${shell(JSON.stringify(check, null, 2))}`,
    },
  ];
}

export function snippetsFor(application: Application, issuer: string): Snippet[] {
  const { publicClient, resourceId, code, redirectUris } = application;
  const source = publicClient ? 'tokenSource' : 'backendSource';
  const access = publicClient
    ? `// token, signIn and signOut come from your OpenID Connect client.
const access = createAccess(tokenSource({
  url: ${script(issuer)},
  resourceId: ${script(resourceId)},
  token, signIn, signOut,
}));`
    : 'const access = createAccess(backendSource());';
  const imports = `import { createAccess, ${source} } from '@doorward/sdk/browser';`;
  const openId = {
    issuer,
    client_id: code,
    redirect_uri: redirectUris[0],
    response_type: 'code',
    scope: 'openid profile email',
    code_challenge_method: 'S256',
    token_endpoint_auth_method: publicClient ? 'none' : 'client_secret_basic',
  };
  return [
    ...(publicClient ? [] : backendSnippets(application, issuer)),
    {
      name: 'React',
      code: `${imports}
import { AccessProvider, Can } from '@doorward/sdk/react';

${access}

<AccessProvider access={access} page={useLocation().pathname}>
  <Can button="add"><button>New</button></Can>
</AccessProvider>`,
    },
    {
      name: 'Vue',
      code: `${imports}
import { accessPlugin, installRoutes } from '@doorward/sdk/vue';

${access}

const views = import.meta.glob('./views/**/*.vue');
installRoutes(router, access, { component: (name) => views[\`./views/\${name}.vue\`] });
app.use(router).use(accessPlugin(access));`,
    },
    { name: 'OpenID Connect', code: JSON.stringify(openId, null, 2) },
  ];
}
