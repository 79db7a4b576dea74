import { expose } from 'comlink';
import { reportProgressTo } from '..';
import { HANDLERS } from './handlers';

reportProgressTo((share) => postMessage(share));
expose(HANDLERS);
