import type { Place } from '../../../xml/range';
import { showDialogWith, showError } from '../../store/page';
import { goToXml } from '../../store/selection';

/** Shows the transformed XML, or with a place the transform that it lies in. Both are read-only. */
export function showTransformed(place?: Place): Promise<void> {
  return showDialogWith(import('./TransformDialog'), { place }).catch(showError);
}

export function goToPlace(place: Place): void {
  if (place.file === undefined) goToXml(place);
  else void showTransformed(place);
}
