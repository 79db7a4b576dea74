import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { open } from 'node:fs/promises';
import path from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { needs } from '../testing/needs';
import { scratchFolder } from '../testing/scratch';
import { abandonBackup, makeBackup, removeBackup } from './backup';
import { overwrite, recover } from './overwrite';

const scratch = scratchFolder();
const SHORT = '<log4net><root /></log4net>';
const LONG = '<log4net debug="true"><!-- more --><root /></log4net>';
const [OLD, NEW] = [Buffer.from(SHORT), Buffer.from(LONG)];

let file, home, handles;
beforeEach(async () => {
  file = path.join(fs.mkdtempSync(path.join(scratch, 'site-')), 'Web.config');
  fs.writeFileSync(file, OLD, { mode: 0o640 });
  const state = fs.mkdtempSync(path.join(scratch, 'state-'));
  vi.stubEnv('XDG_STATE_HOME', state).stubEnv('LOCALAPPDATA', state);
  home = path.join(state, 'log4net-studio');
  const handle = await open(file);
  handles = Object.getPrototypeOf(handle);
  await handle.close();
});
afterEach(() => void vi.restoreAllMocks().unstubAllEnvs());

const failure = (code) => Object.assign(new Error(code), { code });
const content = () => fs.readFileSync(file, 'utf8');

// An ACL and extended attributes belong to the inode, as the owner and the mode do.
it('keeps the very same file, and leaves nothing behind', async () => {
  const link = path.join(scratch, 'hard-link.config');
  fs.linkSync(file, link);
  const { ino, mode, uid, gid } = fs.statSync(file);
  expect(await overwrite(file, OLD, NEW)).toBe(true);
  expect(fs.statSync(file)).toMatchObject({ ino, mode, uid, gid, nlink: 2 });
  expect(fs.readFileSync(link, 'utf8')).toBe(LONG);
  expect([fs.readdirSync(path.dirname(file)), fs.readdirSync(home)]).toEqual([['Web.config'], []]);
});

it('keeps a POSIX ACL', async (test) => {
  needs(test, 'POSIX ACLs');
  expect(spawnSync('setfacl', ['-m', 'u:12345:r,g::-', file]).status).toBe(0);
  const acl = () => spawnSync('getfacl', ['-n', file], { encoding: 'utf8' }).stdout;
  const before = acl();
  await overwrite(file, OLD, NEW);
  expect([acl(), content()]).toEqual([before, LONG]);
  expect(before).toContain('user:12345:r--');
});

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

it.each([
  ['utf-8', Buffer.from],
  ['utf-16le', utf16],
  ['utf-16be', (text) => utf16(text).swap16()],
])('holds one whole text after every step, in %s', async (encoding, encode) => {
  fs.writeFileSync(file, encode(SHORT));
  const seen = [];
  const { write } = handles;
  vi.spyOn(handles, 'write').mockImplementation(async function (...args) {
    const result = await write.apply(this, args);
    seen.push(new TextDecoder(encoding).decode(fs.readFileSync(file)).trimEnd());
    return result;
  });
  await overwrite(file, encode(SHORT), encode(LONG));
  await overwrite(file, encode(LONG), encode(SHORT));
  expect(seen).toEqual([SHORT, LONG, SHORT]);
  expect(fs.readFileSync(file)).toEqual(encode(SHORT));
});

it('writes nothing over what somebody else wrote', async () => {
  fs.writeFileSync(file, 'theirs');
  expect([await overwrite(file, OLD, NEW), content(), fs.readdirSync(home)]).toEqual([false, 'theirs', []]);
});

it('undoes a save that fails', async () => {
  vi.spyOn(handles, 'truncate').mockRejectedValueOnce(failure('EIO'));
  await expect(overwrite(file, OLD, NEW)).rejects.toThrow('EIO');
  expect([content(), fs.readdirSync(home)]).toEqual([SHORT, []]);
});

it('names the backup when it cannot undo a save either', async () => {
  vi.spyOn(handles, 'truncate').mockRejectedValue(failure('EIO'));
  const { message } = await overwrite(file, OLD, NEW).catch((error) => error);
  expect(fs.readFileSync(message.split('what it held is in ')[1], 'utf8')).toBe(SHORT);
});

it('does not start without a backup', async () => {
  vi.spyOn(handles, 'writeFile').mockRejectedValueOnce(failure('ENOSPC'));
  await expect(overwrite(file, OLD, NEW)).rejects.toThrow(/no backup could be made.*the disk is full/);
  expect([content(), fs.readdirSync(home)]).toEqual([SHORT, []]);
});

it('tries again while another program holds the file, but not for ever', async () => {
  const write = vi.spyOn(handles, 'write').mockRejectedValueOnce(failure('EBUSY'));
  expect([await overwrite(file, OLD, NEW), content()]).toEqual([true, LONG]);
  write.mockRejectedValue(failure('EBUSY'));
  await expect(overwrite(file, NEW, OLD)).rejects.toThrow('EBUSY');
  expect(content()).toBe(LONG);
});

it('makes a backup that only the user can read', async (test) => {
  needs(test, 'POSIX modes');
  const { folder, copy } = await makeBackup(file, OLD, NEW);
  expect([home, folder, copy].map((place) => fs.statSync(place).mode & 0o077)).toEqual([0, 0, 0]);
});

it('waits for another save of the file', async () => {
  const backup = await makeBackup(file, OLD, NEW);
  await expect(makeBackup(file, OLD, NEW)).rejects.toMatchObject({ code: 'EBUSY' });
  const saving = overwrite(file, OLD, NEW);
  await removeBackup(backup);
  expect(await saving).toBe(true);
});

describe('after a crash', () => {
  async function crashWith(text) {
    await abandonBackup(await makeBackup(file, OLD, NEW));
    fs.writeFileSync(file, text);
  }

  it('half a file gets its old text back', async () => {
    await crashWith(LONG.slice(0, 15) + SHORT.slice(15));
    expect(await recover(file)).toContain('as it was before');
    expect([content(), fs.readdirSync(home)]).toEqual([SHORT, []]);
  });

  it.each([SHORT, LONG])('a whole file stays: %s', async (text) => {
    await crashWith(text);
    expect([await recover(file), content(), fs.readdirSync(home)]).toEqual([undefined, text, []]);
  });

  it('a file that was edited since stays, and so does the backup', async () => {
    const edited = LONG.replace('more', 'mine');
    await crashWith(edited);
    const kept = /is in (.*)\.$/.exec(await recover(file))[1];
    expect([content(), fs.readFileSync(kept, 'utf8')]).toEqual([edited, SHORT]);
  });
});
