import { expect, it } from 'vitest';
import { checkTask } from './check-task';

/** What the watchdog would say if it stopped the check of this appender. */
function complaintAbout(body) {
  const text = `<log4net>\n<appender name="A" type="log4net.Appender.ConsoleAppender">${body}</appender></log4net>`;
  const files = [{ name: 'a.config', bytes: Buffer.from(text) }];
  let complaint;
  checkTask({ files, current: new Int32Array(1), target: {} }, { beat() {}, watch: (_, text) => (complaint = text) });
  return complaint;
}

it('blames a regular expression for a stall only where the config has one', () => {
  const filter = '<filter type="log4net.Filter.StringMatchFilter"><param name="RegexToMatch" value="a" /></filter>';
  expect(complaintAbout(filter)).toContain('regexToMatch on line 2');
  expect(complaintAbout('')).toMatch(/^It made no progress for 10 seconds. The likely cause is sheer size/);
  expect(complaintAbout(`<!-- ${filter} -->`)).toBe(complaintAbout(''));
});
