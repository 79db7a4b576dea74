import type { LoadedConfig } from '../../../config/model';
import { settingOf, settingsNamed } from '../../../config/values';
import type { Answers } from '../answer';

const hasInlineAppender = ({ configuration }: LoadedConfig): boolean =>
  configuration.loggers.some(({ refs }) => refs.some(({ inline }) => inline));

function declaresLoggerTwice({ configuration: { loggers } }: LoadedConfig): boolean {
  return new Set(loggers.map(({ name }) => name)).size < loggers.length;
}

export const READING_ANSWERS: Answers = {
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
