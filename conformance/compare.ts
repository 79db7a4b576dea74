interface Delivery {
  readonly appender: string;
  readonly text: string;
}

/** The result of a run. An absent field is an empty one. */
export interface Result {
  readonly stdout?: string;
  readonly stderr?: string;
  readonly trace?: string;
  readonly files?: Readonly<Record<string, string | { readonly base64: string }>>;
  readonly mail?: readonly {
    readonly appender: string;
    readonly to?: string | null;
    readonly from?: string | null;
    readonly subject?: string | null;
    readonly body: string;
  }[];
  readonly rows?: readonly {
    readonly appender: string;
    readonly commandText: string;
    readonly parameters: Readonly<Record<string, unknown>>;
  }[];
  readonly datagrams?: readonly Delivery[];
  readonly sent?: readonly Delivery[];
  readonly errors?: readonly string[];
}

const dataElement = /<(?:\w+:)?data name="[^"]*" value="[^"]*" \/>/g;
const dataElements = new RegExp(`(?:${dataElement.source})+`, 'g');

/** log4net writes the properties of an XML layout in hash order. */
function withSortedData(text = ''): string {
  return text.replace(dataElements, (run) => (run.match(dataElement) ?? []).sort().join(''));
}

const compareText = (a: string, b: string): number => Number(a > b) - Number(a < b);

function sortedEntries<T>(record: Readonly<Record<string, T>> = {}): [string, T][] {
  return Object.entries(record).sort(([a], [b]) => compareText(a, b));
}

function byAppender(deliveries: readonly Delivery[] = []): string[][] {
  return deliveries
    .toSorted((a, b) => compareText(a.appender, b.appender))
    .map(({ appender, text }) => [appender, withSortedData(text)]);
}

/** The parts of a result by name, each in a form in which only the differences that count are left. */
function partsOf(result: Result): Map<string, unknown> {
  const files = sortedEntries(result.files);
  const mail = result.mail?.map((sent) => [
    sent.appender,
    sent.to ?? '',
    sent.from ?? '',
    sent.subject ?? '',
    withSortedData(sent.body),
  ]);
  return new Map<string, unknown>([
    ['file names', files.map(([name]) => name)],
    ...files.map(([name, file]) => [`file ${name}`, typeof file === 'string' ? withSortedData(file) : file] as const),
    ['stdout', withSortedData(result.stdout)],
    ['stderr', withSortedData(result.stderr)],
    ['trace', withSortedData(result.trace)],
    ['mail', mail ?? []],
    ['rows', result.rows?.map((row) => [row.appender, row.commandText, sortedEntries(row.parameters)]) ?? []],
    ['datagrams', byAppender(result.datagrams)],
    ['sent', byAppender(result.sent)],
    ['errors', Boolean(result.errors?.length)],
  ]);
}

/**
 * Describes the first part in which two results differ, starting with the part's name. Everything counts except the
 * wording of errors, the order of XML `<data>` elements, and the order of deliveries from different appenders.
 */
export function firstDifference(expected: Result, actual: Result): string | undefined {
  const actualParts = partsOf(actual);
  for (const [name, part] of partsOf(expected)) {
    const wanted = JSON.stringify(part);
    const got = JSON.stringify(actualParts.get(name));
    if (wanted === got) continue;
    if (name === 'errors') return report(name, expected.errors?.[0] ?? 'none', actual.errors?.[0] ?? 'none');
    let at = 0;
    while (wanted[at] === got[at]) at++;
    const from = Math.max(0, at - 60);
    return report(name, wanted.slice(from, at + 80), got.slice(from, at + 80));
  }
  return undefined;
}

function report(part: string, expected: string, actual: string): string {
  return `${part}\n  expected: ${expected}\n  actual:   ${actual}`;
}
