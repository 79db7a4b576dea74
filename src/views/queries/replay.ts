import { loadOf, sampleSteps, type LogLoad } from '../../analysis/replay/hand-over';
import type { Choice, EventKind, Replay } from '../../analysis/replay/model';
import { readLog } from '../../analysis/replay/read-log';
import { savingsOf, type Savings } from '../../analysis/replay/savings';
import type { HostSettings, Step } from '../../engine/scenario';
import { loadInForce } from '../environments/in-force';

export interface ConfigText {
  text: string;
  settings: HostSettings | undefined;
}

export interface ReadLog extends Replay {
  steps: Step[];
  load: LogLoad;
}

const HEAD_BYTES = 2 ** 18;
const CHUNK_BYTES = 2 ** 20;

let bytesRead = 0;

const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());

async function* chunksOf(file: Blob): AsyncGenerator<Uint8Array> {
  for (bytesRead = 0; bytesRead < file.size; bytesRead += CHUNK_BYTES)
    yield await bytesOf(file.slice(bytesRead, bytesRead + CHUNK_BYTES));
}

/** Reads a log. Call it in a worker of its own, and end that worker to cancel. The answer is undefined while the XML is not well formed. */
export async function read(file: File, config: ConfigText, choice: Choice): Promise<ReadLog | undefined> {
  const loaded = loadInForce(config.text, config.settings);
  if (!loaded) return undefined;
  const head = await bytesOf(file.slice(0, HEAD_BYTES));
  const replay = await readLog({ name: file.name, head, chunks: chunksOf(file) }, loaded, choice);
  return {
    ...replay,
    steps: sampleSteps(replay.sample, loaded.configuration),
    load: loadOf(replay, loaded.configuration),
  };
}

/** How many bytes `read` has read. The worker answers this between two chunks. */
export function progress(): number {
  return bytesRead;
}

/** The answer is undefined while the XML is not well formed. */
export function savings(
  kinds: EventKind[],
  writer: string | undefined,
  first: ConfigText,
  now: ConfigText,
): Savings | undefined {
  const [before, after] = [first, now].map(({ text, settings }) => loadInForce(text, settings));
  return before && after && savingsOf(kinds, writer, before, after);
}
