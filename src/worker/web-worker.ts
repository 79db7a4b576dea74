import { expose } from 'comlink';
import { reportProgressTo } from '../views/queries/progress';
import { HANDLERS } from './handlers';

reportProgressTo((share) => postMessage(share));
expose(HANDLERS);
