/** Safari drops the choice of an input that nothing refers to. */
let picker: HTMLInputElement | undefined;

/** Shows the browser's dialog for files. If the user cancels it, `onPick` is not called. */
export function pickFiles(kind: { accept: string } | { webkitdirectory: true }, onPick: (files: File[]) => void): void {
  const input = Object.assign(document.createElement('input'), { type: 'file' }, kind);
  picker = input;
  input.addEventListener('change', () => onPick([...(input.files ?? [])]));
  picker.click();
}
