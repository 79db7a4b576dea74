import { fileNameOf } from '../../text/describe-place';
import type { FolderFiles } from '../files/folder-files';
import { folderOf } from '../files/paths';
import { startOf, type Doubt, type ProjectFile } from '../model';

const TRANSFORM_NAME = /^(app|web)\..+\.config$/i;

/**
 * Pages and Global.asax may hold code, which is not parsed, and a transform may add the appSetting that starts log4net.
 * Names the first file that may start log4net, and the first that may log.
 */
export async function markupDoubts(files: FolderFiles, project: ProjectFile): Promise<Doubt[]> {
  const doubts = new Map<Doubt['about'], Doubt>();
  for (const path of files.under(folderOf(project.path))) {
    if (
      TRANSFORM_NAME.test(fileNameOf(path)) &&
      /key\s*=\s*["']log4net\.Config["']/i.test((await files.text(path)) ?? '')
    ) {
      const reason = `${fileNameOf(path)} may add the appSetting log4net.Config.`;
      if (!doubts.has('start')) doubts.set('start', { about: 'start', reason, origin: startOf(path) });
    }
    if (!/\.(asax|as[hpcm]x|razor|cshtml)$/i.test(path)) continue;
    const text = (await files.text(path)) ?? '';
    const note = (about: Doubt['about'], does: string): void => {
      if (!doubts.has(about))
        doubts.set(about, { about, reason: `The code in ${fileNameOf(path)} may ${does}.`, origin: startOf(path) });
    };
    if (/(Xml|Basic|DOM)Configurator/.test(text)) note('start', 'start log4net');
    if (/\bILogger<|\b(Get|Create)Logger\b/.test(text)) note('loggers', 'have loggers of its own');
  }
  return [...doubts.values()];
}
