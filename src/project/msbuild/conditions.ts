import { folderOf, resolvePath, sameName } from '../files/paths';
import { both, either, not, type Truth } from '../truth';
import { afterClosing, isKnown, type Properties } from './properties';

const MAX_LENGTH = 2000;

/** Splits at operators and quotes. A `$(…)` stays whole, since it may hold both. */
function tokensOf(condition: string): string[] {
  const tokens: string[] = [];
  let index = 0;
  const skipUntil = (end: RegExp): void => {
    while (index < condition.length && !end.test(condition.charAt(index)))
      index = /^[$@%]\(/.test(condition.slice(index, index + 2)) ? afterClosing(condition, index + 1) : index + 1;
  };
  while (index < condition.length) {
    const start = index;
    const operator = /^([=!<>]=|[\s()!<>=])/.exec(condition.slice(index, index + 2))?.[0];
    if (operator) index += operator.length;
    else if (condition[index] === "'") {
      index++;
      skipUntil(/'/);
      index++;
    } else skipUntil(/[\s()!<>=']/);
    if (operator?.trim() !== '') tokens.push(condition.slice(start, index));
  }
  return tokens;
}

/** Works out a Condition that stands in `file`. `Exists` starts from `folder`. */
export function holds(
  condition: string,
  properties: Properties,
  file: string,
  folder = folderOf(properties.project),
): Truth {
  if (condition.length > MAX_LENGTH) return undefined;
  const tokens = tokensOf(condition);
  if (tokens.length === 0) return true;
  const take = (token: string): boolean => sameName(tokens[0] ?? '', token) && tokens.shift() !== undefined;

  function operand(): string | undefined {
    const value = properties.expand((tokens.shift() ?? '').replace(/^'(.*)'$/s, '$1'), file);
    return isKnown(value) && !/[@%]\(/.test(value) ? value : undefined;
  }

  function exists(written: string | undefined): Truth {
    if (!written) return written === '' ? false : undefined;
    const path = resolvePath(folder, written);
    if (path.startsWith('..')) return undefined;
    return properties.files.find(path) !== undefined || properties.files.under(path && `${path}/`).length > 0;
  }

  function factor(): Truth {
    if (take('!')) return not(factor());
    if (take('(')) {
      const inner = disjunction();
      return take(')') ? inner : undefined;
    }
    const left = operand();
    if (take('(')) {
      const argument = operand();
      return take(')') && sameName(left ?? '', 'Exists') ? exists(argument) : undefined;
    }
    const operator = ['==', '!=', '<', '>', '<=', '>='].find(take);
    if (!operator) return /^(true|false)$/i.test(left ?? '') ? sameName(left ?? '', 'true') : undefined;
    const right = operand();
    if (left === undefined || right === undefined || /[<>]/.test(operator)) return undefined;
    return sameName(left, right) === (operator === '==');
  }

  function conjunction(): Truth {
    let truth = factor();
    while (take('and')) truth = both(truth, factor());
    return truth;
  }

  function disjunction(): Truth {
    let truth = conjunction();
    while (take('or')) truth = either(truth, conjunction());
    return truth;
  }

  const truth = disjunction();
  return tokens.length === 0 ? truth : undefined;
}
