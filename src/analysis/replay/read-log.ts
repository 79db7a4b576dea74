import type { LoadedConfig } from '../../config/model';
import { encodingOf } from '../../config/values';
import { explainsMore, matchesAnything, rankFormats } from './best-fit';
import { decoderFor, ENCODINGS } from './encoding';
import { formatsIn, inferredFormat, patternFormat, xmlFormat, type Format } from './formats';
import { inferPatterns } from './inference/infer-patterns';
import { LineSplitter } from './lines';
import type { Choice, Line, Replay } from './model';
import { fitNotes, nameNotes, notesOn } from './notes';
import { completeNames } from './short-names';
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
  const layouts = trials.flatMap(({ format, fit }) =>
    format.appender ? { appender: format.appender.name, fit: matchesAnything(format) ? undefined : fit } : [],
  );
  if (choice.pattern) return { format: patternFormat(choice.pattern, config), layouts };
  const picked = trials.find(({ format }) => format.appender && format.appender.name === choice.layoutOf);
  if (picked) return { format: picked.format, layouts };
  const whole = anyXml.length > 0 ? [] : lines.filter(({ isClipped }) => !isClipped);
  const proposals = inferPatterns(whole, config.configuration.levels.values()).map((one) =>
    inferredFormat(one, config),
  );
  const [inferred] = rankFormats(proposals, lines, source.name, config);
  const best = inferred && explainsMore(inferred, trials[0]) ? inferred : trials[0];
  return { format: best?.format ?? patternFormat('%message%newline', config), layouts };
}

/** Reads a log back into events and sums them up. It holds one chunk and a few lines at a time. */
export async function readLog(source: LogSource, config: LoadedConfig, choice: Choice = {}): Promise<Replay> {
  const { format, layouts } = chooseFormat(source, choice, config);
  const { appender, pattern } = format;
  const written = appender && encodingOf(appender, 'encoding', config.host);
  const isLegacy = written?.preamble.length === 0 && !/utf|ascii/.test(written.name);
  const decoder = decoderFor(source.head, choice.codePage, isLegacy ? written.codePage : config.host.codePage);
  const tally = new Tally();
  const reader = format.open(tally);
  const splitter = new LineSplitter(decoder, (line) => {
    tally.line(line);
    reader.push(line);
  });
  for await (const chunk of source.chunks) splitter.push(chunk);
  splitter.end();
  reader.flush();
  const { totals, completed } = completeNames(tally.totals(), format, config);
  const notes = [
    ...fitNotes(totals, format, choice),
    ...nameNotes(totals, format, completed),
    ...notesOn(totals, format, config),
  ];
  return {
    ...totals,
    pattern,
    isInferred: !!format.isInferred,
    matchesAnything: matchesAnything(format),
    appender: appender?.name,
    layouts,
    encoding: decoder.name(),
    encodings: ENCODINGS,
    notes,
  };
}
