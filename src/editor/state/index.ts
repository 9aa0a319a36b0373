export * from './command';
export * from './document';
export * from './engine';
export * from './language';
export * from './notices';
export * from './preferences';
export * from './selection';
