import { expect, test } from 'vitest';
import { HANDLERS } from './handlers';

test('a query is answered, and an unknown one is refused by name', async () => {
  expect(await HANDLERS.call('schema', 'schemaFor', ['', {}])).toContain('<xs:schema');
  await expect(HANDLERS.call('schema', 'schemaOf', [])).rejects.toThrow('no query schema.schemaOf');
});
