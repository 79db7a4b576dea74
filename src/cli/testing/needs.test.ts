import { expect, it, onTestFinished, vi } from 'vitest';
import { needs } from './needs';

it('skips a test aloud when the system lacks what it needs', () => {
  onTestFinished(() => void vi.restoreAllMocks().unstubAllEnvs());
  vi.stubEnv('PATH', 'nowhere');
  const [warn, skip] = [vi.spyOn(console, 'warn').mockImplementation(() => undefined), vi.fn()];
  needs({ task: { name: 'keeps an ACL' }, skip }, 'POSIX ACLs');
  expect(warn.mock.calls).toEqual([['Skipped "keeps an ACL". It needs POSIX ACLs, and this system has no setfacl.']]);
  expect(skip.mock.calls).toEqual([['this system has no setfacl']]);
});
