import { expect, test } from 'vitest';
import { resolveHost } from './host';

test('the default names are those that the runtime and the system give', () => {
  expect(resolveHost({ machine: 'shop1' })).toMatchObject({ application: 'MyApp', user: 'SHOP1\\root' });
  expect(resolveHost({ runtime: 'netfx', os: 'linux' })).toMatchObject({ application: 'MyApp.exe', user: 'root' });
});

test('names that a scenario gives stay as they are', () => {
  const names = { application: 'Shop.exe', user: 'svc' };
  expect(resolveHost(names)).toMatchObject(names);
});
