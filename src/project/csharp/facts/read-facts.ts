import type { Doubt } from '../../model';
import type { CodeBase, Site } from '../meaning/code-base';
import { Evaluator } from '../meaning/evaluator';
import { membersMatching, textOf, type Member, type SourceFile } from '../outline/source-file';
import type { Collector } from './collector';
import { CONFIGURATOR_WORDS, readConfigurator } from './configurators';
import { FRAMEWORK_WORDS, readFramework } from './frameworks';
import { loggerMembers, readLogger, readTypedLoggers } from './loggers';
import { PROVIDER_WORDS, readProvider } from './provider';

interface Topic {
  /** What cannot be told when one of its members cannot be parsed. */
  about: Doubt['about'][];
  membersOf(file: SourceFile, code: CodeBase): Member[];
  read(evaluator: Evaluator, site: Site, out: Collector): void;
}

function configuratorMembers(file: SourceFile, code: CodeBase): Member[] {
  const isRenamed = code.usingsOf(file).some(({ target }) => target.includes('Configurator'));
  if (!isRenamed && !file.text.includes('Configurator') && !file.members.some(({ kind }) => kind === 'attribute'))
    return [];
  // An attribute of the projects may derive from log4net's under any name, but the usual ones of AssemblyInfo.cs do not.
  const mayMatter = (member: Member): boolean =>
    textOf(member).includes('Configurator') ||
    (member.kind === 'attribute' &&
      !/\b(Assembly[A-Z]\w+|ComVisible|Guid|InternalsVisibleTo|SuppressMessage)\s*\(/.test(textOf(member)));
  return membersMatching(file, CONFIGURATOR_WORDS).filter((member) => isRenamed || mayMatter(member));
}

const TOPICS: Topic[] = [
  { about: ['start', 'config'], membersOf: configuratorMembers, read: readConfigurator },
  { about: ['start', 'filters'], membersOf: (file) => membersMatching(file, PROVIDER_WORDS), read: readProvider },
  { about: ['start'], membersOf: (file) => membersMatching(file, FRAMEWORK_WORDS), read: readFramework },
  { about: ['loggers'], membersOf: loggerMembers, read: readLogger },
];

function doubtWorkingDirectory(file: SourceFile, out: Collector): void {
  const offset = file.text.search(/\bSetCurrentDirectory\s*\(|\bEnvironment\.CurrentDirectory\s*=[^=]/);
  const starts = offset < 0 ? [] : [...file.projects].flatMap((project) => out.byProject.get(project)?.starts ?? []);
  if (starts.some((start) => start.file?.from === 'working-directory')) {
    out.doubt(
      { file, offset },
      'config',
      "The code changes the working directory, from which the config's path starts.",
    );
  }
}

/** Parses the members whose words show that they can matter, and gathers what they say. */
export function readFacts(code: CodeBase, out: Collector): void {
  const evaluator = new Evaluator(code);
  for (const file of code.files) {
    for (const type of file.types) out.type(file.projects, type.fullName);
    for (const topic of TOPICS) {
      for (const member of topic.membersOf(file, code)) {
        const { nodes, hasError } = code.parse(member);
        // In a chain of calls the innermost runs first, and it ends first.
        for (const node of nodes.toSorted((a, b) => a.start + a.text.length - b.start - b.text.length))
          topic.read(evaluator, { node, member }, out);
        for (const about of hasError ? topic.about : []) {
          out.doubt(
            { file, offset: member.start },
            about,
            'This code has to do with logging, but it could not be parsed.',
          );
        }
      }
    }
    readTypedLoggers(evaluator, file, out);
  }
  for (const file of code.files) doubtWorkingDirectory(file, out);
}
