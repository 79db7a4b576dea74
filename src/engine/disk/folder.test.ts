import { expect, test, vi } from 'vitest';
import { Folder } from './folder';

function folderWithSearch() {
  const numberIn = vi.fn((name: string) => Number(name.split('.').at(-1)) || 0);
  return { folder: new Folder('logs'), numberIn, search: { prefix: 'a.', id: '', numberIn } };
}

test('searches look at each name once, and only at names with their prefix', () => {
  const { folder, numberIn, search } = folderWithSearch();
  for (let number = 1; number <= 100; number++) {
    folder.add(`A.${number}`);
    folder.add(`b.${number + 500}`);
    expect(folder.highestNumber(search)).toBe(number);
  }
  expect(numberIn).toHaveBeenCalledTimes(100);
});

test('a name counts only while it has a file, also after many have come and gone', () => {
  const { folder, search } = folderWithSearch();
  folder.add('a.1');
  for (let number = 2; number < 1000; number++) {
    folder.add(`a.${number}`);
    expect(folder.highestNumber(search)).toBe(number);
    folder.remove(`a.${number}`);
    expect(folder.highestNumber(search)).toBe(1);
  }
  folder.add('a.999');
  expect(folder.highestNumber(search)).toBe(999);
});
