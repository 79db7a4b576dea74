import { appSetting } from '../../../config/host';
import type { LoadedConfig, Setting } from '../../../config/model';
import { splitTypeName } from '../../../config/type-names';
import { settingOf, settingsNamed } from '../../../config/values';
import { isPathRooted } from '../../../dotnet/paths';
import { attributeOf } from '../../../xml/tree';
import type { Answer, Answers, Weight } from '../answer';
import { partsWithin, type AppenderFacts } from '../appender-facts';
import { hasVariable, writtenPathOf } from '../setting-facts';

/** An answer about settings, whether they are those of an appender, a logger or the repository. */
function anySetting(test: (setting: Setting) => boolean, weight: Weight): Answer {
  return {
    each: ({ settings }) => settings.some(test) && weight,
    whole({ configuration }) {
      const own = [
        ...configuration.settings,
        ...configuration.loggers.flatMap((one) => [...one.levelSettings, ...one.settings]),
      ];
      return [...own, ...partsWithin({ settings: own }).flatMap(({ settings }) => settings)].some(test) && weight;
    },
  };
}

const hasInlineAppender = ({ configuration }: LoadedConfig): boolean =>
  configuration.loggers.some(({ refs }) => refs.some(({ inline }) => inline));

function declaresLoggerTwice({ configuration: { loggers } }: LoadedConfig): boolean {
  return new Set(loggers.map(({ name }) => name)).size < loggers.length;
}

/** A path that starts with a variable, a token or a converter is taken to be a full one once that has its value. */
function hasRelativePath({ settings, host }: AppenderFacts): boolean {
  return settings.some((setting) => {
    const written = writtenPathOf(setting);
    if (!written) return false;
    const { resolved = '' } = setting;
    const { text = '' } = written;
    return !isPathRooted(resolved.trim(), host) && !/^\s*(\$[{(]|#\{|%(env|property|appsetting))/i.test(text);
  });
}

const namesNoAssembly = (typeName: string): boolean => splitTypeName(typeName).assembly === undefined;
const isOwnTypeName = (typeName: string): boolean => /^\s*log4net\./i.test(typeName);

function namesTypeWithoutAssembly({ parts, settings }: AppenderFacts): boolean {
  const names = settings.flatMap(({ info, resolved }) => (info?.value.kind === 'typeName' && resolved) || []);
  return (
    parts.some(({ origin, typeName }) => origin === 'foreign' && namesNoAssembly(typeName)) ||
    names.some((name) => namesNoAssembly(name) && !isOwnTypeName(name))
  );
}

export const READING_ANSWERS: Answers = {
  // No threshold lets through what ALL does.
  defaultsThresholdToAll: () => false,
  expandsEntities: { whole: ({ text }) => /<!DOCTYPE[^]*<!ENTITY/.test(text) && 'major' },
  needsRepositoryToConfigure: {
    whole: ({ configuration }) => configuration.document.root.localName === 'configuration' && 'rare',
  },
  readsWatchSetting: { whole: ({ host }) => appSetting(host, 'log4net.Config.Watch') !== undefined && 'major' },
  needsValueAttribute: anySetting(({ element, text }) => text !== undefined && !attributeOf(element, 'value'), 'major'),
  matchesVariableCase: anySetting(hasVariable, 'rare'),
  keepsVariablesAsTyped: anySetting(hasVariable, 'major'),
  startsPathsAtWorkingFolder: (it) => hasRelativePath(it) && 'major',
  ignoresAppSettings: {
    whole: ({ host }) => [...host.appSettings.keys()].some((key) => /^log4net\./i.test(key)) && 'minor',
  },
  needsAssemblyOfForeignType: {
    each: (it) => namesTypeWithoutAssembly(it) && 'major',
    whole: ({ configuration }) =>
      configuration.renderers.some((one) => [one.renderingClass, one.renderedClass].some(namesNoAssembly)) && 'minor',
  },
  lacksNamesInPatternString: (it) => it.reads('appdomain', 'username', 'identity') && 'major',
  skipsPatternStringValue: anySetting(
    ({ isPatternString, text }) => isPatternString === true && text !== undefined,
    'major',
  ),
  startsAppendersLast: {
    whole: (config) => (config.configuration.abort !== undefined || declaresLoggerTwice(config)) && 'rare',
  },
  replacesAppendersLast: {
    whole: (config) => (hasInlineAppender(config) ? 'major' : declaresLoggerTwice(config) && 'rare'),
  },
  refusesUnnamedConverter: (it) => it.partsOf('ConverterInfo').some((entry) => !settingOf(entry, 'name')) && 'rare',
  refusesMappingWithoutLevel: (it) =>
    settingsNamed(it, 'mapping').some(({ component }) => component && !settingOf(component, 'level')) && 'rare',
  failsOnMissingPatternString: (it) =>
    it.partsOf('PatternString').some((part) => !settingOf(part, 'conversionPattern')) && 'major',
  failsOnUserNameOffWindows: (it) => it.host.os !== 'windows' && it.reads('username') && 'major',
};
