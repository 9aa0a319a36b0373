/** The version in package.json, set at build time. */
declare const __NUDO_VERSION__: string;
