import { changeText, useDocument } from '../store/document';
import { onChange } from '../store/on-change';
import { showPane } from '../store/page';
import { setResult } from '../store/results';
import { withDetail } from '../store/view';
import { recall } from '../ui/web-storage';
import { goToPane } from './panes/pane-focus';

/** Never runs. The type check fails when one of these misspellings compiles. */
export function misspellings(): void {
  showPane('xml');
  // @ts-expect-error There is no pane with this id.
  showPane('xlm');
  // @ts-expect-error There is no pane with this id.
  goToPane('inspecter');
  // @ts-expect-error There is no such storage key.
  recall('localStorage', 'opne');
  // @ts-expect-error There is no such undo group.
  changeText('', 'typeing');
  // @ts-expect-error The document has no such part.
  onChange(useDocument, ['txet'], () => undefined);
  // @ts-expect-error There is no such result.
  setResult('pin', []);
  // @ts-expect-error The view has no such detail.
  void withDetail('inspecton', Promise.resolve());
}
