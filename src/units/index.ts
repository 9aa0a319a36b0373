export * from './dimension';
export * from './format';
export * from './parse';
export * from './quantity';
export * from './unit';
