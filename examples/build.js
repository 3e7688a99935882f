// Bundles each demo application: its backend to server.js and its front end to public/.
import { build } from 'esbuild';
import { copyFile, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { compileScript, parse } from 'vue/compiler-sfc';

const here = import.meta.dirname;
const FRONT_ENDS = { crm: 'web/main.tsx', billing: 'web/main.ts' };

const vueFiles = {
  name: 'vue',
  setup(bundler) {
    bundler.onLoad({ filter: /\.vue$/ }, async ({ path }) => {
      const { descriptor, errors } = parse(await readFile(path, 'utf8'), { filename: path });
      if (errors.length > 0) throw errors[0];
      const { content } = compileScript(descriptor, {
        id: path,
        inlineTemplate: true,
        isProd: true,
      });
      return { contents: content, loader: 'ts' };
    });
  },
};

/** Resolves to the path of the built backend. */
export async function buildApplication(name) {
  const output = join(here, '.build', name);
  const shared = {
    bundle: true,
    format: 'esm',
    logLevel: 'warning',
    tsconfig: join(here, 'tsconfig.json'),
  };
  await Promise.all([
    build({
      ...shared,
      entryPoints: [join(here, name, 'server.ts')],
      outdir: output,
      platform: 'node',
      packages: 'external',
    }),
    build({
      ...shared,
      entryPoints: [join(here, name, FRONT_ENDS[name])],
      outdir: join(output, 'public'),
      minify: true,
      plugins: [vueFiles],
      define: {
        __VUE_OPTIONS_API__: 'false',
        __VUE_PROD_DEVTOOLS__: 'false',
        __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
      },
    }),
  ]);
  await copyFile(join(here, name, 'web/index.html'), join(output, 'public/index.html'));
  return join(output, 'server.js');
}
