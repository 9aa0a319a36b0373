export { useLibraryCommands } from './commands';
export { LibraryMenu } from './library-menu';
export { SaveStatus } from './save-status';
export { useWorkspace } from './use-workspace';
