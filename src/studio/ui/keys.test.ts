import { expect, it, vi } from 'vitest';

vi.stubGlobal('navigator', { userAgent: '' });
const { shortcutKey } = await import('./keys');

it.each([
  ['Russian', 'ы', 'KeyS', 's'],
  ['Greek', 'Ζ', 'KeyZ', 'z'],
  ['Hebrew', 'ל', 'KeyK', 'k'],
  ['Hindi', 'े', 'KeyS', 's'],
  ['an input method', 'Process', 'KeyS', 's'],
  ['Arabic', '؟', 'Slash', '?'],
  ['Dvorak', 's', 'Semicolon', 's'],
  ['Dvorak', 'o', 'KeyS', 'o'],
  ['Dvorak', ';', 'KeyZ', ';'],
  ['AZERTY', 'Z', 'KeyW', 'z'],
  ['AZERTY', 'w', 'KeyZ', 'w'],
  ['BÉPO', 'à', 'KeyZ', 'à'],
  ['autofill', undefined, undefined, ''],
])('with %s, %s on %s is "%s"', (_, key, code, expected) => expect(shortcutKey({ key, code })).toBe(expected));
