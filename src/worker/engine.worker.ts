import { expose } from 'comlink';
import { library } from '@nodes/index';
import { EngineServer } from './server';

expose(new EngineServer(library, (cause) => reportError(cause)));
