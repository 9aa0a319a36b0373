import { type InlineConfig, type Plugin, runnerImport } from 'vite';

const ENTRY = '/scripts/catalogue-entry.ts';
const FILE = 'catalogue.json';

/** Gives the page the nodes' descriptions as catalogue.json, made from their declarations. */
export function cataloguePlugin(config: InlineConfig): Plugin {
  return {
    name: 'nudo-catalogue',

    configureServer(server) {
      server.middlewares.use(`/${FILE}`, (_request, response, next) => {
        server
          .ssrLoadModule(ENTRY)
          .then((module) => {
            response.setHeader('Content-Type', 'application/json');
            response.end(JSON.stringify(module.default));
          })
          .catch(next);
      });
    },

    async generateBundle() {
      const { module } = await runnerImport<{ default: unknown }>(ENTRY, config);
      this.emitFile({ type: 'asset', fileName: FILE, source: JSON.stringify(module.default) });
    },
  };
}
