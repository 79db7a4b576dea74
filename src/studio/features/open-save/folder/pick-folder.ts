import { showError } from '../../../store/page';
import { pickFiles } from '../../../ui/pick-files';

/** Asks for a folder with the input that every browser has. */
export function pickFolder(): void {
  pickFiles({ webkitdirectory: true }, (files) => {
    import('./read-folder').then(({ openPickedFolder }) => openPickedFolder(files), showError);
  });
}
