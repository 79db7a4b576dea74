import { askIfMalformed } from './ask-if-malformed';
import { downloadFile } from './download-file';

/** Downloads the file at once, and then says what is still wrong with it. */
export function exportFile(): Promise<void> {
  return askIfMalformed('Export', async () => {
    await downloadFile();
    await (await import('./announce-export')).announceExport();
  });
}
