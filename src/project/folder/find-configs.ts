import { looksLikeConfig, USUAL_CONFIG_NAME } from '../../config/looks-like-config';
import { fileNameOf } from '../../text/describe-place';
import type { FolderFiles } from '../files/folder-files';

/** Whether a file is worth opening in the search for configs. */
export const mayBeConfig = (path: string): boolean =>
  USUAL_CONFIG_NAME.test(fileNameOf(path)) && !/^packages\.config$/i.test(fileNameOf(path));

/** The files that look like log4net configs, which some transforms do too. */
export async function findConfigs(files: FolderFiles, onFile: () => void): Promise<string[]> {
  const configs: string[] = [];
  for (const path of files.paths.filter(mayBeConfig)) {
    // Large XML is data, and is not worth a word.
    const isData = files.isTooLarge(path) && !/log4net\.config$/i.test(path);
    const text = isData ? undefined : await files.text(path);
    if (text !== undefined && /log4net/i.test(fileNameOf(path) + text) && looksLikeConfig(text, fileNameOf(path)))
      configs.push(path);
    onFile();
  }
  return configs;
}
