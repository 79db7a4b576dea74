import { loadOf, sampleSteps, type LogLoad } from '../../analysis/replay/hand-over';
import type { Choice, Kind, Replay } from '../../analysis/replay/model';
import { readLog } from '../../analysis/replay/read-log';
import { savingsOf, type Savings } from '../../analysis/replay/savings';
import { tryLoad } from '../../engine/load';
import type { HostSettings, Step } from '../../engine/scenario';

export interface ConfigText {
  text: string;
  settings: HostSettings | undefined;
}

export interface ReadLog extends Replay {
  steps: Step[];
  load: LogLoad;
}

const [HEAD_BYTES, CHUNK_BYTES] = [2 ** 18, 2 ** 20];

let bytesRead = 0;

const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());

async function* chunksOf(file: Blob): AsyncGenerator<Uint8Array> {
  for (bytesRead = 0; bytesRead < file.size; bytesRead += CHUNK_BYTES)
    yield await bytesOf(file.slice(bytesRead, bytesRead + CHUNK_BYTES));
}

/** For a worker of its own, which is ended to cancel. Undefined while the XML is broken. */
export async function read(file: File, config: ConfigText, choice: Choice): Promise<ReadLog | undefined> {
  const side = tryLoad(config.text, config.settings);
  if (!side) return undefined;
  const head = await bytesOf(file.slice(0, HEAD_BYTES));
  const replay = await readLog({ name: file.name, head, chunks: chunksOf(file) }, side, choice);
  return { ...replay, steps: sampleSteps(replay.sample, side.configuration), load: loadOf(replay, side.configuration) };
}

/** In bytes. It is answered between two chunks of `read`. */
export function progress(): number {
  return bytesRead;
}

/** Undefined while the XML is broken. */
export function savings(
  kinds: Kind[],
  writer: string | undefined,
  first: ConfigText,
  now: ConfigText,
): Savings | undefined {
  const [before, after] = [first, now].map(({ text, settings }) => tryLoad(text, settings));
  return before && after && savingsOf(kinds, writer, before, after);
}
