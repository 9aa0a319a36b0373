// The dialog is imported from its own file, by whatever is loaded on demand.
export * from './button';
export * from './error-boundary';
export * from './menu';
export * from './shortcut';
export * from './tooltip';
export * from './verdict';
