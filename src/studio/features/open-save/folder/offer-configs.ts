import type { ConfigChoice, FolderReading } from '../../../../project/folder-reading';
import { queries } from '../../../../worker/web-client';
import { setKnownFolder, type KnownFolder } from '../../../store/folder';
import { showDialogWith, showToast } from '../../../store/page';
import { openChoice } from './open-choice';

const showConfigs = (known: KnownFolder): Promise<void> => showDialogWith(import('./FolderDialog'), { known });

export async function rememberFolder(reading: FolderReading, source: KnownFolder['source']): Promise<KnownFolder> {
  const known = { reading, source, choices: await queries('project').choicesIn(reading) };
  setKnownFolder(known);
  return known;
}

function ownerPhrase({ project, isRead }: ConfigChoice): string {
  if (!project) return '. No project in the folder reads it';
  const name = project.assemblyName;
  return isRead ? `, with what ${name} says about it` : `. ${name} was not seen to read it`;
}

/** Opens a folder's only config at once. Otherwise the user chooses, or is told that there is none. */
export async function offerConfigs(reading: FolderReading, source: KnownFolder['source']): Promise<void> {
  const known = await rememberFolder(reading, source);
  const [only, other] = known.choices;
  if (!only || other) return showConfigs(known);
  await openChoice(known, only);
  const { length } = reading.facts.passedOver;
  const skipped =
    length === 0 ? '' : length === 1 ? ' One file was passed over.' : ` ${length} files were passed over.`;
  showToast({
    text: `${only.config} is open${ownerPhrase(only)}.${skipped}`,
    action: { label: 'Details', run: () => void showConfigs(known) },
  });
}
