import { hasBehaviour } from '../../catalog/behaviours/behaviours';
import { needsRepository } from './assembly';
import { error, note, warning, type ElementFinding, type StartUpFacts } from './facts';
import { providerFindings } from './provider';
import { FILE_KEY, settingsOf, WATCH_KEY } from './reads';

/** Why log4net reads no file at all. */
export function whyNoRead({ setup, host, assemblyFile }: StartUpFacts): ElementFinding {
  if (setup.form === 'basic')
    return error('basic', 'BasicConfigurator reads no file. It gives root one console appender, from DEBUG up.');
  if (setup.form === 'attribute')
    return error(
      'library-first',
      `log4net reads the attribute only from the first assembly that calls it, and never looks at ${assemblyFile} again. Ask for a logger there first, or call XmlConfigurator.`,
    );
  if ((setup.form === 'section' || setup.form === 'settings') && needsRepository(host))
    return error(
      'no-application-config',
      `On .NET, log4net ${host.log4net} reads neither a section nor the appSettings of the application’s config. Pick a form that names the file, or a release from 2.0.10 on.`,
    );
  if (setup.form === 'settings') return error('settings-unread', `.NET cannot read ${FILE_KEY} from a refused config.`);
  return error('unconfigured', 'log4net looks for no file by itself. Every event is dropped, and nothing is thrown.');
}

function* attributeFindings({ setup, file, assemblyFile, reads }: StartUpFacts): Iterable<ElementFinding> {
  if (file && setup.extension)
    yield warning(
      'file-and-extension',
      'ConfigFile and ConfigFileExtension exclude each other. With both, log4net reads ConfigFile and ignores the extension without a word. Clear ConfigFile to use the extension.',
    );
  if (!setup.isLibraryFirst)
    yield note(
      'first-call',
      `The attribute does nothing until the first call to log4net, such as GetLogger, and only if that call comes from its own assembly, ${assemblyFile}.`,
    );
  else if (reads.length > 0) yield warning('library-first', 'The attribute is ignored: another assembly called first.');
}

function* settingFindings(facts: StartUpFacts): Iterable<ElementFinding> {
  const { file, watch } = settingsOf(facts);
  const read = facts.reads.find(({ by }) => by === 'settings');
  if (watch && !file) yield warning('watch-alone', `The appSetting ${WATCH_KEY} does nothing without ${FILE_KEY}.`);
  if (!read) return;
  if (watch && !hasBehaviour(facts.host, 'readsWatchSetting'))
    yield warning(
      'watch-unknown',
      `log4net ${facts.host.log4net} does not know ${WATCH_KEY}, so the file is not watched.`,
    );
  else if (watch && !read.isWatched && !/^\s*false\s*$/i.test(watch))
    yield warning('watch-not-boolean', `${WATCH_KEY} is "${watch}". Only "true" turns watching on.`);
  if (facts.reads[0]?.by === 'attribute')
    yield note(
      'settings-after-attribute',
      `The appSetting ${FILE_KEY} does not cancel the attribute. Its file is read second, and a watch that the attribute began goes on.`,
    );
  else if (facts.setup.form !== 'settings')
    yield note(
      'settings-apply',
      `The appSetting ${FILE_KEY} is read at the first call to log4net, whatever the code does.`,
    );
}

export function* formFindings(facts: StartUpFacts): Iterable<ElementFinding> {
  const { setup, reads } = facts;
  if (setup.form === 'attribute') yield* attributeFindings(facts);
  yield* settingFindings(facts);
  if (setup.form === 'basic' && reads.length > 0)
    yield warning('basic-adds', 'BasicConfigurator adds its console to the appenders that root already has.');
  if (setup.form === 'section' && !needsRepository(facts.host))
    yield note(
      'section-unwatched',
      'A section read through System.Configuration cannot be watched. To watch it, read the same file with ConfigureAndWatch or the attribute.',
    );
  if (setup.form === 'provider') yield* providerFindings(facts);
  else if (setup.application === 'aspnet-core')
    yield note(
      'ilogger',
      'This covers log4net’s own ILog. Messages to ILogger<T> reach log4net only through a logging provider: pick AddLog4Net.',
    );
}
