import { supervise } from './watchdog';
import { connect, PATIENCE, type ask } from './web-client';

/** The worker of the rules and the editor's help, so that the output of the next key never waits for them. */
export const askForEditor: typeof ask = supervise(connect, PATIENCE);
