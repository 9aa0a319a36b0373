export * from './autosave';
export * from './failure';
export * from './journal';
export * from './library';
export { type GraphRecord, newId } from './records';
export type { Snapshot } from './snapshots';
