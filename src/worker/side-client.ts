import { supervise } from './watchdog';
import { connect, type ask } from './web-client';

const PATIENCE = 60_000;

/** A second worker, for work that may take long: the view never waits for it. */
export const askAside: typeof ask = supervise(connect, PATIENCE);
