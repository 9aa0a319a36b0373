import react from '@vitejs/plugin-react';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import manifest from './package.json' with { type: 'json' };
import { buildKernel } from './scripts/build-kernel.ts';
import { cataloguePlugin } from './scripts/catalogue-plugin.ts';

const folder = (name: string) => fileURLToPath(new URL(name, import.meta.url));

// Here, so that every build, dev server and test run has the kernel, however it was started.
buildKernel(folder('.'));

const sources = {
  root: folder('.'),
  define: { __NUDO_VERSION__: JSON.stringify(manifest.version) },
  resolve: { alias: { '@': folder('src'), '@nodes': folder('nodes'), '@testing': folder('testing') } },
};

// `vite build` makes the page; `vite build --ssr` makes a self-contained program for Node.
export default defineConfig(({ isSsrBuild }) => ({
  base: './',
  plugins: isSsrBuild ? [] : [react(), cataloguePlugin(sources)],
  ...sources,
  // CanvasKit's loader is CommonJS, and asks for its own folder before it is told where its WASM is.
  define: { ...sources.define, ...(isSsrBuild && { __dirname: '"."' }) },
  worker: { format: 'es' },
  ssr: isSsrBuild ? { noExternal: true } : {},
  build: isSsrBuild
    ? {
        outDir: 'dist/cli',
        target: 'node20',
        copyPublicDir: false,
        ssrEmitAssets: true,
        assetsInlineLimit: 0,
      }
    : { outDir: 'dist/page', target: 'es2022', assetsInlineLimit: 0, chunkSizeWarningLimit: 900 },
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
