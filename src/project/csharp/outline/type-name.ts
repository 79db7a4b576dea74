/** A type as the code spells it, such as `Orders.Store<Order>`. */
export interface TypeName {
  /** The parts between the dots, each with its number of type arguments as .NET writes it: ``Store`1``. */
  parts: string[];
  /** The type arguments of the last part, as they are spelled. They are empty texts in `Store<>`. */
  typeArguments: string[];
  /** It starts with `global::`. */
  isGlobal: boolean;
}

/** Splits at each separator that stands outside all brackets. */
export function splitOutsideBrackets(text: string, separator: string): string[] {
  const parts: string[] = [];
  let [depth, start] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    const char = text.charAt(at);
    if ('<(['.includes(char)) depth++;
    else if ('>)]'.includes(char)) depth--;
    else if (char === separator && depth === 0) {
      parts.push(text.slice(start, at));
      start = at + 1;
    }
  }
  return [...parts, text.slice(start)];
}

/** Gives nothing for text that is more than a name, such as an array, a tuple or a call. */
export function parseTypeName(spelling: string): TypeName | undefined {
  const compact = spelling.replace(/[\s@]|\?$/g, '');
  const name: TypeName = { parts: [], typeArguments: [], isGlobal: compact.startsWith('global::') };
  for (const part of splitOutsideBrackets(compact.replace(/^global::/, '').replace('::', '.'), '.')) {
    const [, word, list] = /^([\p{L}\p{N}_]+)(?:<(.*)>)?$/u.exec(part) ?? [];
    if (word === undefined) return undefined;
    name.typeArguments = list === undefined ? [] : splitOutsideBrackets(list, ',');
    name.parts.push(withArity(word, name.typeArguments.length));
  }
  return name;
}

export function withArity(name: string, arity: number): string {
  return arity === 0 ? name : `${name}\`${arity}`;
}

/** Reads the type arguments whose `<` is at `start`. It gives nothing where the `<` is an operator. */
export function typeArgumentsAt(text: string, start: number): string[] | undefined {
  let depth = 0;
  for (let at = start; at < start + 500 && !';{}="'.includes(text.charAt(at)); at++) {
    if (text[at] === '<') depth++;
    if (text[at] === '>' && --depth === 0) return splitOutsideBrackets(text.slice(start + 1, at), ',');
  }
  return undefined;
}
