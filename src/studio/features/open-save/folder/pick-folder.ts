import { showError } from '../../../store/page';

/** Safari drops the choice of an input that nothing refers to. */
let picker: HTMLInputElement | undefined;

/** Asks for a folder with the input that every browser has. The code that reads it is loaded meanwhile. */
export function pickFolder(): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', webkitdirectory: true });
  picker = input;
  input.addEventListener('change', () => {
    import('./read-folder').then(({ openPickedFolder }) => openPickedFolder(input.files ?? []), showError);
  });
  picker.click();
}
