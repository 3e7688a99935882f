import { join } from 'node:path';

/** @type {import('next').NextConfig} */
export default {
  output: 'export',
  // server/console puts the real path prefix in this placeholder's stead as it serves the files.
  basePath: '/__doorward_prefix__/admin',
  turbopack: { root: join(import.meta.dirname, '..') },
  typescript: { ignoreBuildErrors: true },
  // Prerendering then reads one bundle, not thousands of icon modules.
  bundlePagesRouterDependencies: true,
  experimental: { optimizePackageImports: ['@mantine/core', '@mantine/hooks'], cpus: 1 },
};
