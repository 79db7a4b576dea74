import { hasBehaviour } from '../catalog/behaviours/behaviours';
import { environmentVariable, type Host } from './host';
import type { HostLookup } from './model';
import { fillTokens } from './tokens';

/** The value of the variable that `${name}` stands for. */
function dollarVariable(host: Host, name: string): string | undefined {
  return hasBehaviour(host, 'matchesVariableCase') ? host.env.get(name) : environmentVariable(host, name);
}

/** Fills in tokens, and then replaces each `${NAME}`; an unset variable becomes empty. Undefined when a `${` never closes. */
export function substituteVariables(written: string, host: Host, lookups: HostLookup[]): string | undefined {
  const text = fillTokens(written, host, lookups);
  if (!text.includes('${') || hasBehaviour(host, 'keepsVariablesAsTyped')) return text;
  if (text.lastIndexOf('${') > text.lastIndexOf('}')) return undefined;
  return text.replace(/\$\{([^}]*)\}/g, (_, name: string) => {
    const value = dollarVariable(host, name);
    lookups.push({ source: 'env', name, found: value !== undefined });
    return value ?? '';
  });
}

/** Replaces each `%NAME%` that names a variable which is set, as Environment.ExpandEnvironmentVariables does. */
export function expandPercentVariables(path: string, host: Host): string {
  const open = path.indexOf('%');
  const close = open < 0 ? -1 : path.indexOf('%', open + 1);
  if (close < 0) return path;
  const value = environmentVariable(host, path.slice(open + 1, close));
  return value === undefined
    ? path.slice(0, close) + expandPercentVariables(path.slice(close), host)
    : path.slice(0, open) + value + expandPercentVariables(path.slice(close + 1), host);
}
