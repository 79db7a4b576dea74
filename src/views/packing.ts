/** Plain data as JSON. Text crosses to a worker far quicker than objects do, and shows at a glance that it is the same. */

/** Each field as JSON of its own. */
export type Packed<Whole> = { [Field in keyof Whole]?: string };

const texts = new WeakMap<object, string>();

/** For data that is never changed in place. */
export function jsonOf(data: object): string {
  let text = texts.get(data);
  if (text === undefined) texts.set(data, (text = JSON.stringify(data)));
  return text;
}

export function pack<Whole extends object>(whole: Whole): Packed<Whole> {
  const fields = Object.entries(whole).map(([name, value]: [string, unknown]) => [
    name,
    typeof value === 'object' && value !== null ? jsonOf(value) : JSON.stringify(value),
  ]);
  return Object.fromEntries(fields) as Packed<Whole>;
}

/** The function that it returns reads only the fields whose text differs from that of its last call. */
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
