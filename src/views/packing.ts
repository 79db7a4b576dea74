// Requests and views cross to the worker and back as JSON, field by field. Text is copied far quicker than objects are,
// and a field whose text is unchanged can keep its identity, so that its pane is not drawn again.

/** Each field as JSON of its own. */
export type Packed<Whole> = { [Field in keyof Whole]?: string };

const texts = new WeakMap<object, string>();

/** Gives an object's JSON and remembers it, so the object must never be changed in place. */
export function jsonOf(data: object): string {
  let text = texts.get(data);
  if (text === undefined) {
    text = JSON.stringify(data);
    texts.set(data, text);
  }
  return text;
}

export function pack<Whole extends object>(whole: Whole): Packed<Whole> {
  const fields = Object.entries(whole).map(([name, value]: [string, unknown]) => [
    name,
    typeof value === 'object' && value !== null ? jsonOf(value) : JSON.stringify(value),
  ]);
  return Object.fromEntries(fields) as Packed<Whole>;
}

/** Makes a function that unpacks. It parses only the fields whose text has changed since its last call. */
export function unpacker<Whole extends object>(): (packed: Packed<Whole>) => Whole {
  let known = new Map<string, { text: string; value: unknown }>();
  return (packed) => {
    const before = known;
    known = new Map();
    for (const [name, text] of Object.entries<string | undefined>(packed)) {
      if (text === undefined) continue;
      const last = before.get(name);
      known.set(name, last?.text === text ? last : { text, value: JSON.parse(text) });
    }
    return Object.fromEntries([...known].map(([name, { value }]) => [name, value])) as Whole;
  };
}
