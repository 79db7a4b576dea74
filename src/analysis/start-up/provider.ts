import { RECORDED_PROVIDER } from '../../project/provider/versions';
import { needsRepository } from './assembly';
import { error, note, type ElementFinding, type StartUpFacts } from './facts';
import type { Background, Read } from './model';

/** Unless it watches the file, AddLog4Net opens and parses it itself. */
export const throwsIfMissing = ({ setup }: StartUpFacts): boolean => setup.form === 'provider' && !setup.watch;

/** Why AddLog4Net's own reading of the open file configures nothing. */
export function providerObstacle(facts: StartUpFacts, read: Read): ElementFinding | undefined {
  if (!throwsIfMissing(facts) || read.by !== 'call') return undefined;
  const { root } = facts.configuration.document;
  if (/<!DOCTYPE/.test(facts.text.slice(0, root.range.start).replace(/<!--.*?-->/gs, '')))
    return error('provider-doctype', 'AddLog4Net throws on a file with a DOCTYPE, so the application does not start.');
  if (root.localName === 'log4net') return undefined;
  return error(
    'provider-needs-bare-root',
    `AddLog4Net hands log4net the root element, and log4net refuses <${root.name}>. Make <log4net> the root, or watch the file.`,
    root,
  );
}

export function* providerFindings(facts: StartUpFacts): Iterable<ElementFinding> {
  yield note(
    'host-filters-first',
    `The rules in appsettings.json filter what an ILogger writes before log4net sees it. With no rule, Debug and Trace are dropped.${facts.host.provider ? '' : ' The events here follow those rules once you open the project’s folder.'}`,
  );
  if (throwsIfMissing(facts))
    yield note('provider-throws', 'If the file is missing, AddLog4Net throws, and the application does not start.');
  if (needsRepository(facts.host))
    yield note(
      'provider-release',
      'The provider needs log4net 2.0.8 or later, and was not run with one before 2.0.12.',
    );
}

export const PROVIDER_BACKGROUND: readonly Background[] = [
  {
    title: 'To let log4net decide alone',
    text: 'This section of appsettings.json passes every level to log4net, and changes nothing for other providers. It needs the full name: a section named Log4Net is ignored.',
    code: [
      '"Logging": {',
      '  "Microsoft.Extensions.Logging.Log4NetProvider": {',
      '    "LogLevel": { "Default": "Trace" }',
      '  }',
      '}',
    ].join('\n'),
  },
  {
    title: 'Levels and scopes',
    text: 'Information arrives as INFO, Warning as WARN and Critical as FATAL. A scope that is a text prints with %property{scope}, and a named value with %property{NAME}.',
  },
  {
    title: 'Versions of the provider',
    text: `These lines were run with ${RECORDED_PROVIDER}. By their source, later versions take the same call.`,
  },
];
