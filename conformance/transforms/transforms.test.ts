import { expect, test } from 'vitest';
import { applyTransform } from '../../src/project/transforms/apply';
import { smallestTransform } from '../../src/project/transforms/smallest';
import { ourVerdict, recordedVerdict } from './agreement';
import { CASES } from './cases';
import { generateChange } from './generate';
import recorded from './recorded.json';

const mapValues = <From, To>(table: Record<string, From>, change: (value: From) => To) =>
  Object.fromEntries(Object.entries(table).map(([name, value]) => [name, change(value)]));

test('each case comes out as it does with Microsoft.Web.Xdt', () => {
  expect(mapValues(CASES, ourVerdict)).toEqual(mapValues(recorded, recordedVerdict));
});

test('the origins cover each result, and what they call a copy is one', () => {
  for (const { base, transform } of Object.values(CASES)) {
    const { text, origins } = applyTransform(base, transform);
    const rebuilt = origins.map(({ start, end, source, isCopy }) =>
      isCopy
        ? (source.transform === 0 ? transform : base).slice(source.range.start, source.range.end)
        : text.slice(start, end),
    );
    expect(rebuilt.join('')).toBe(text);
  }
});

test('the smallest transform makes each generated change', () => {
  for (let seed = 0; seed < 150; seed++) {
    const { before, after } = generateChange(`kept/${seed}`);
    const written = smallestTransform(before, after);
    if (!written.ok) throw new Error(`${seed}: ${written.reason}`);
    expect(written.text).not.toContain('XPath(/*)');
    // Even a transform that does nothing respells tabs and line ends, so the goal goes through one too.
    const [made, goal] = [
      ourVerdict({ base: before, transform: written.text }),
      ourVerdict({ base: after, transform: '<a />' }),
    ];
    const elementsOf = ({ xml }: { xml: string }) => xml.slice(0, xml.lastIndexOf(' ')).replace(/\\[nt]/g, ' ');
    expect(elementsOf(made), `seed ${seed}`).toBe(elementsOf(goal));
    expect(made.warns).toBe(false);
  }
});
