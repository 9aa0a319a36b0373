// What a node's author needs. The evaluator is imported from its own file.
export * from './check';
export * from './node';
export * from './port-type';
export * from './ports';
export * from './trace';
export * from './sketch';
export * from './shown-problem';
