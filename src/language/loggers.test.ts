import { expect, test } from 'vitest';
import { classesOfLogger } from './loggers';

const CODE = `// This class Api is not the one.
namespace Other { class Api { } }
namespace Shop
{
    [Obsolete("class Api")]
    public sealed partial class Api { record class Page<T>(T Item); }
}`.replaceAll('\n', '\r\n');

const declarationsOf = (name: string) =>
  classesOfLogger(CODE, name).map(({ start, end }) => CODE.slice(start - 'ial class '.length, end));

test('the class of a logger is found by its full name, in the spelling of either framework', () => {
  expect(declarationsOf('Shop.Api')).toEqual(['ial class Api']);
  expect(declarationsOf('Shop.Api+Page`1')).toEqual(['ord class Page']);
  expect(declarationsOf('Shop.Api.Page')).toEqual(['ord class Page']);
  expect(declarationsOf('Api')).toEqual([]);
});
