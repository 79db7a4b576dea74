import { describe, expect, it } from 'vitest';
import { combine, fileNameProblem, getDirectoryName, getFullPath, matchesSearchPattern, pathKey } from './paths';
import { FRAMEWORK, NET_LINUX, NET_WINDOWS } from './testing/platforms';

// Linux is recorded. Windows follows the documented rules of path normalization and file naming.
describe('paths on Windows', () => {
  it.each([
    ['logs/app.log', 'C:\\app\\logs\\app.log'],
    ['..\\..\\..\\a.log', 'C:\\a.log'],
    ['.\\logs\\\\a.log', 'C:\\app\\logs\\a.log'],
    ['/var/log/a.log', 'C:\\var\\log\\a.log'],
    ['D:/logs/', 'D:\\logs\\'],
    ['c:a.log', 'C:\\app\\a.log'],
    ['D:a.log', 'D:\\a.log'],
    ['logs.\\a.log. .', 'C:\\app\\logs\\a.log'],
    ['//server/share/../a.log', '\\\\server\\share\\a.log'],
    ['\\\\?\\C:\\logs\\..\\a.', '\\\\?\\C:\\logs\\..\\a.'],
  ])('resolves %s', (path, full) => {
    for (const platform of [NET_WINDOWS, FRAMEWORK])
      expect(getFullPath(combine('C:\\app', path, platform), 'C:\\app', platform)).toBe(full);
  });

  it.each([
    ['a|b.log', 'ArgumentException'],
    ['a*.log', 'ArgumentException'],
    ['09:26\\a.log', 'NotSupportedException'],
  ])('refuses %s early on .NET Framework, and late on .NET', (path, type) => {
    expect(() => getFullPath(path, 'C:\\app', FRAMEWORK)).toThrow(expect.objectContaining({ type }));
    expect(fileNameProblem(getFullPath(path, 'C:\\app', NET_WINDOWS), NET_WINDOWS)).toContain('does not allow');
  });

  it.each([
    ['C:\\a.log', 'C:\\'],
    ['C:\\', ''],
    ['C:/app//logs/a.log', 'C:\\app\\logs'],
    ['\\\\server\\share\\a.log', '\\\\server\\share'],
  ])('finds the folder of %s', (path, folder) => {
    expect(getDirectoryName(path, NET_WINDOWS)).toBe(folder);
  });

  it('ignores letter case, unlike Linux', () => {
    expect(pathKey('C:\\Ä.log', NET_WINDOWS)).toBe(pathKey('c:\\ä.LOG', NET_WINDOWS));
    expect(pathKey('/A', NET_LINUX)).not.toBe(pathKey('/a', NET_LINUX));
    expect(matchesSearchPattern('APP.log.1', 'app.LOG*', NET_WINDOWS)).toBe(true);
  });
});

describe('fileNameProblem', () => {
  const long = `C:\\${'folder\\'.repeat(40)}a.log`;

  it.each([
    ['C:\\logs\\', NET_WINDOWS, 'folder'],
    ['C:\\logs\\nul', NET_WINDOWS, 'device'],
    [long, FRAMEWORK, '259 characters'],
    [`/${'é'.repeat(128)}`, NET_LINUX, '255 bytes'],
  ])('gives the reason (%#)', (path, platform, reason) => {
    expect(fileNameProblem(path, platform)).toContain(reason);
  });

  it.each([
    [long, NET_WINDOWS],
    ['C:\\logs\\09:26.log', NET_WINDOWS],
    ['/logs/a:*?\\.log', NET_LINUX],
  ])('finds none in a legal name (%#)', (path, platform) => {
    expect(fileNameProblem(path, platform)).toBeUndefined();
  });
});
