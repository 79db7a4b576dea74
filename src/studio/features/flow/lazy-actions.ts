import { showError } from '../../store/page';
import type * as Actions from './actions';

/** Flow is drawn at the first visit, so what it does only when asked stays out of that download. */
export function withActions(run: (actions: typeof Actions) => unknown): void {
  import('./actions').then(run).catch(showError);
}
