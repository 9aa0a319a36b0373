export * from './changes';
export * from './file';
export * from './schema';
export * from './wiring';
