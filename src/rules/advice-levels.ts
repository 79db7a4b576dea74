import { unreadSetting } from '../config/elements';
import { textOf } from '../config/values';
import { writeValueAttribute } from '../editing/settings';
import type { Range } from '../xml/range';
import { reorderElements } from '../xml/splice-elements';
import { childElements } from '../xml/tree';
import { replacing } from './advice-values';
import type { Advice } from './diagnostic';
import { nearest } from './nearest';
import { safe } from './repairs';
import { settingAt, type Scope } from './scope';

const OTHER_LEVELS = new Map(
  Object.entries({
    WARNING: 'WARN',
    INFORMATION: 'INFO',
    INFORMATIONAL: 'INFO',
    ERR: 'ERROR',
    DBG: 'DEBUG',
    NONE: 'OFF',
    CRIT: 'CRITICAL',
  }),
);

export function adviseOnLevel(scope: Scope, range: Range): Advice {
  const { configuration, host, repairs } = scope;
  const setting = settingAt(scope, range)?.setting;
  const typed = setting ? (setting.resolved ?? '') : scope.text.slice(range.start, range.end);
  const name = typed.trim().toUpperCase();
  if (setting && setting.text === undefined) {
    const content = unreadSetting(setting.element).text?.trim();
    const level = content && configuration.levels.has(content.toUpperCase()) ? content : 'INFO';
    const fix = repairs.custom(`Write value="${level}"`, (draft) => writeValueAttribute(draft, setting.element, level));
    return { advice: `Write it as <${setting.name} value="${level}" />.`, fixes: [safe(fix, level === content)] };
  }
  if (name === '' || typed === 'inherited')
    return { advice: 'Give it a level such as INFO.', fixes: [replacing(scope, range, 'INFO')] };
  if (setting?.text?.includes('${') && setting.resolved === setting.text)
    return { advice: `A logger's <level> takes no variables. Write <param name="Level" value="${setting.text}" />.` };

  const declaration = configuration.settings.find(
    ({ component }) => component && textOf(component, 'name', host)?.toUpperCase() === typed.toUpperCase(),
  );
  if (declaration && configuration.section) {
    const places = childElements(configuration.section);
    const order = [declaration.element, ...places.filter((element) => element !== declaration.element)];
    const move = repairs.custom(`Move the declaration of ${typed} to the top`, (draft) =>
      reorderElements(draft, places, order),
    );
    return { advice: 'It is declared further down: move that above its first use.', fixes: [safe(move)] };
  }
  const alias = OTHER_LEVELS.get(name);
  const guess = alias ? { name: alias, certain: true } : nearest(name, [...configuration.levels.keys()]);
  const declare =
    /^\w+$/.test(typed) &&
    repairs.intents(`Declare ${typed} between INFO and WARN`, { kind: 'setCustomLevel', name: typed, value: '45000' });
  return {
    advice: guess ? `Did you mean ${guess.name}?` : 'Use one level, such as INFO, or declare this one at the top.',
    fixes: [guess && safe(replacing(scope, range, guess.name), guess.certain), declare],
  };
}
