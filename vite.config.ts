import react from '@vitejs/plugin-react';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import manifest from './package.json' with { type: 'json' };

const folder = (name: string) => fileURLToPath(new URL(name, import.meta.url));

// `vite build` makes the page; `vite build --ssr` makes a self-contained program for Node.
export default defineConfig(({ isSsrBuild }) => ({
  base: './',
  plugins: [react()],
  define: { __NUDO_VERSION__: JSON.stringify(manifest.version) },
  resolve: { alias: { '@': folder('src'), '@nodes': folder('nodes'), '@testing': folder('testing') } },
  worker: { format: 'es' },
  ssr: isSsrBuild ? { noExternal: true } : {},
  build: isSsrBuild
    ? { outDir: 'dist/cli', target: 'node20', copyPublicDir: false }
    : { outDir: 'dist/page', target: 'es2022', assetsInlineLimit: 0 },
  test: {
    testTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['{src,nodes,testing}/**/*.test.ts'], isolate: false },
      },
      {
        extends: true,
        test: { name: 'component', include: ['src/**/*.test.tsx'], environment: 'happy-dom' },
      },
    ],
  },
}));
