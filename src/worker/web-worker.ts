import { expose } from 'comlink';
import { reportProgressTo } from './progress';
import { createService } from './service';

reportProgressTo((share) => postMessage(share));
expose(createService());
