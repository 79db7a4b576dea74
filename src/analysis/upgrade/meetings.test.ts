import { expect, test } from 'vitest';
import { BEHAVIOURS_BY_TOPIC } from '../../catalog/behaviours/behaviours';
import { LOGGER, REPOSITORY, TYPES } from '../../catalog/catalog';
import { LAYOUT_CONVERTERS, STRING_CONVERTERS } from '../../catalog/converters';
import { ANSWERS } from './meetings';

const ROWS = Object.values(BEHAVIOURS_BY_TOPIC).flatMap(Object.keys);

test('each behaviour has an answer in by-topic/, or is required by an entry of the catalog', () => {
  const types = [...TYPES, LOGGER, REPOSITORY];
  const settings = types.flatMap((type) => type.settings);
  const required = [
    ...[...types, ...settings, ...LAYOUT_CONVERTERS, ...STRING_CONVERTERS].map(({ requires }) => requires),
    ...settings.flatMap(({ value }) => Object.values((value.kind === 'enum' && value.requires) || {})),
  ];
  expect(ROWS.filter((row) => !(row in ANSWERS) && !required.includes(row))).toEqual([]);
});

test('each answer is about a behaviour', () => {
  expect(Object.keys(ANSWERS).filter((row) => !ROWS.includes(row))).toEqual([]);
});
