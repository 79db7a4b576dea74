import { LOG_LEVELS, type LogLevel, type ProviderRule } from '../../config/provider';
import { DotNetException } from '../../dotnet/exception';
import { equalsIgnoreCase, parseEnum, toUpperInvariant } from '../../dotnet/parsing';
import type { EnvironmentRules, ProviderFacts } from './model';
import { readSettingsFile, type Setting, type Settings } from './settings-file';

/** The provider has no alias, so a section for it alone needs this name, in this letter case. */
export const PROVIDER_TYPE = 'Microsoft.Extensions.Logging.Log4NetProvider';

const LEVEL_NUMBERS = Object.fromEntries(LOG_LEVELS.map((name, index) => [name, index]));

/** A setting below `Logging:LogLevel` or `Logging:SECTION:LogLevel`. */
interface LevelSetting extends Setting {
  section?: string;
  category: string;
}

function levelSettingsIn(settings: Settings): LevelSetting[] {
  return [...settings.values()].flatMap((setting) => {
    const [, section, category] = /^Logging:(?:([^:]*):)??LogLevel:(.*)$/is.exec(setting.key) ?? [];
    return category === undefined || setting.value === '' ? [] : { ...setting, section, category };
  });
}

/** Enum.TryParse also takes any number. One outside the enum lets everything or nothing through. */
function parseLogLevel(text: string): LogLevel | undefined {
  try {
    return LOG_LEVELS[Math.max(parseEnum(text, LEVEL_NUMBERS, { runtime: 'net', os: 'linux' }), 0)] ?? 'None';
  } catch (error) {
    if (error instanceof DotNetException) return undefined;
    throw error;
  }
}

/** .NET adds a section's rules in falling order of their keys. So of two that match equally well, the lower key wins. */
function inOrderOfAdding(a: LevelSetting, b: LevelSetting): number {
  return toUpperInvariant(a.category) < toUpperInvariant(b.category) ? 1 : -1;
}

const refusal = (file: string, line: number, cause: string): string =>
  `The application fails as it starts, because of ${file}, line ${line}: ${cause}.`;

/** A later file replaces the values of an earlier one key by key, and a key keeps its first spelling. */
function overlay(settings: Settings, later: Settings): void {
  for (const [id, setting] of later) settings.set(id, { ...setting, key: settings.get(id)?.key ?? setting.key });
}

/** The rules that the log4net provider gets from these settings files, which are read in this order. */
export function rulesIn(
  files: readonly { file: string; text: string }[],
): Omit<EnvironmentRules, 'name'> & Pick<ProviderFacts, 'ignoredSections'> {
  const doubts: string[] = [];
  const settings: Settings = new Map();
  for (const { file, text } of files) {
    const read = readSettingsFile(file, text);
    if (read.ok) overlay(settings, read.settings);
    else doubts.push(refusal(file, read.line, read.cause));
  }
  const rules: ProviderRule[] = [];
  const ignoredSections: ProviderFacts['ignoredSections'] = [];
  for (const { section, category, value, file, line } of levelSettingsIn(settings).sort(inOrderOfAdding)) {
    const level = parseLogLevel(value);
    if (!level) {
      doubts.push(refusal(file, line, `"${value.slice(0, 40)}" is none of ${LOG_LEVELS.join(', ')}`));
    } else if (section !== undefined && section !== PROVIDER_TYPE) {
      if (/log4net/i.test(section)) ignoredSections.push({ name: section, file, line });
    } else if (category.split('*').length > 2) {
      doubts.push(refusal(file, line, 'a category may have only one *'));
    } else {
      rules.push({
        ...(!equalsIgnoreCase(category, 'Default') && { category }),
        level,
        ...(section !== undefined && { forProvider: true }),
        origin: { file, line },
      });
    }
  }
  return { rules, doubts, ignoredSections };
}
