import type { LoadedConfig } from '../../config/model';
import { encodingOf } from '../../config/values';
import { rankFormats } from './best-fit';
import { decoderFor, ENCODINGS } from './encoding';
import { formatsIn, patternFormat, xmlFormat, type Format } from './formats';
import { LineSplitter } from './lines';
import type { Choice, Line, Replay, Sink } from './model';
import { notesOn } from './notes';
import { fullNames } from './short-names';
import { Tally } from './tally';
import { startsXmlEvent } from './xml-reader';

export interface LogSource {
  name: string;
  /** The first bytes, for choosing the encoding and the layout. `chunks` has them again. */
  head: Uint8Array;
  chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
}

const TRIAL_LINES = 1000;

function firstLines(head: Uint8Array, choice: Choice, { host }: LoadedConfig): Line[] {
  const lines: Line[] = [];
  const splitter = new LineSplitter(decoderFor(head, choice.codePage, host.codePage), (line) => lines.push(line));
  splitter.push(head);
  splitter.end();
  return lines.slice(0, TRIAL_LINES);
}

function chooseFormat(
  source: LogSource,
  choice: Choice,
  config: LoadedConfig,
): Pick<Replay, 'layouts'> & { format: Format } {
  const lines = firstLines(source.head, choice, config);
  // XML says what it is, so it can be read without a layout in the config.
  const anyXml = lines.some(({ text }) => startsXmlEvent(text)) ? [xmlFormat(config)] : [];
  const configured = formatsIn(config);
  const formats = configured.some(({ pieces }) => !pieces) ? configured : [...configured, ...anyXml];
  const trials = rankFormats(formats, lines, source.name, config);
  const picked = trials.find(({ format }) => format.appender && format.appender.name === choice.layoutOf) ?? trials[0];
  return {
    format: choice.pattern || !picked ? patternFormat(choice.pattern || '%message%newline', config) : picked.format,
    layouts: trials.flatMap(({ format: { appender }, fit }) => (appender ? { appender: appender.name, fit } : [])),
  };
}

/** Reads a log back into events and sums them up. It holds one chunk and a few lines at a time. */
export async function readLog(source: LogSource, config: LoadedConfig, choice: Choice = {}): Promise<Replay> {
  const { format, layouts } = chooseFormat(source, choice, config);
  const { appender, pattern } = format;
  const written = appender && encodingOf(appender, 'encoding', config.host);
  const isLegacy = written?.preamble.length === 0 && !/utf|ascii/.test(written.name);
  const decoder = decoderFor(source.head, choice.codePage, isLegacy ? written.codePage : config.host.codePage);
  const names = fullNames(format, config);
  const tally = new Tally();
  const sink: Sink = {
    aside: (kind, line) => tally.aside(kind, line),
    event(event) {
      event.logger = names.get(event.logger) ?? event.logger;
      tally.event(event);
    },
  };
  const reader = format.open(sink);
  const splitter = new LineSplitter(decoder, (line) => {
    tally.line(line);
    reader.push(line);
  });
  for await (const chunk of source.chunks) splitter.push(chunk);
  splitter.end();
  reader.flush();
  const totals = tally.totals();
  const notes = notesOn(totals, format, config);
  return {
    ...totals,
    pattern,
    appender: appender?.name,
    layouts,
    encoding: decoder.name(),
    encodings: ENCODINGS,
    notes,
  };
}
