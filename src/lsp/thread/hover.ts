import { MarkupKind, type Hover, type Position } from 'vscode-languageserver';
import { caveatsOf, describeTarget, language, type Origin, type Target } from '../..';
import type { Job } from '../model';
import { cursorIn } from './source';

/** An editor has no top bar that names the build, so the section says what it is checked as, and why. */
function aboutTarget({ settings, project: around }: Job, target: Target): string[] {
  const project = around?.surroundings.project;
  function ground(setting: unknown, fact: { origin: Origin } | undefined, otherwise: string): string {
    if (setting) return 'comes from your settings';
    return fact ? `comes from ${fact.origin.file}:${fact.origin.line}` : otherwise;
  }
  const grounds = [
    `The release ${ground(settings.log4net, project?.log4net, 'is assumed')}.`,
    `The runtime ${ground(settings.runtime, project?.runtime, 'is guessed from this file')}.`,
    `The system ${ground(settings.os, undefined, 'is assumed')}.`,
  ];
  return [`Checked as ${describeTarget(target)}.`, grounds.join(' '), ...caveatsOf(target)];
}

/** A hover may quote the user's text. It is sent as plain text, which every editor shows and none makes a link of. */
export function hover(job: Job, position: Position): Hover | undefined {
  const cursor = cursorIn(job, position);
  const found = cursor && language.hover(cursor.source, cursor.offset);
  if (!cursor || !found) return undefined;
  const { places, source } = cursor;
  const isSection = language.sectionsOf(source).some(({ nameRange }) => nameRange.start === found.range.start);
  const value = [found.title, ...found.paragraphs, ...(isSection ? aboutTarget(job, source.host) : [])].join('\n\n');
  return { range: places.rangeOf(found.range), contents: { kind: MarkupKind.PlainText, value } };
}
