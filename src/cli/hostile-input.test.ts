// The built command on input that is made to hurt.
import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { commandInProcess } from './testing/command-in-process';
import { commandWithLittleMemory, everyCommand, file, forwarder, ref, section, times } from './testing/extreme-input';

const { cwd, everyCommandOn } = commandWithLittleMemory();

it('neither expands nor fetches an entity', async () => {
  fs.writeFileSync(path.join(cwd, 'private.txt'), 'not for the output');
  const laughs = times(30, (at) => `<!ENTITY e${at} "&e${at + 1};&e${at + 1};">`);
  const doctype = `<!DOCTYPE log4net [${laughs}<!ENTITY e30 SYSTEM "private.txt">]>`;
  for (const { stdout, stderr } of await everyCommandOn(doctype + section(file('A0', '&e0;'))))
    expect(stdout + stderr).toContain('&e0; is unknown');
});

it('comes to an end on appenders that forward in a circle', async () => {
  for (const { command, status, stderr } of await everyCommandOn(
    section(forwarder('A0', 'A1') + forwarder('A1', 'A0')),
  ))
    expect({ command, stderr, status }).toEqual({ command, stderr: '', status: expect.toBeOneOf([0, 1]) });
});

/** Its cut may fall inside a name. */
const CUT_EXCERPT = /^ +\d+ \| .*….*/gm;

it.each(['__proto__', 'constructor'])('takes %s as it takes any other name', async (name) => {
  const run = commandInProcess(cwd);
  const outputFor = async (name) => {
    const filter = `<filter type="log4net.Filter.PropertyFilter"><key value="${name}" /><stringToMatch value="a" /></filter>`;
    const body = `<level><name value="${name}" /><value value="35000" /></level>
      ${file(name, `%c %p %property{${name}} \${${name}} %${name} %m%n`, `${filter}<${name} ${name}="1" value="1" />`)}
      <appender name="T" type="${name}" /><appender name="E" type="log4net.Appender.FileAppender"><encoding value="${name}" />
      <file type="log4net.Util.PatternString" value="%env{${name}}%appSetting{${name}}%envFolderPath{${name}}" />
      <lockingModel type="${name}" /><param name="${name}" value="1" /></appender>
      <logger name="${name}"><level value="${name}" />${ref('T')}${ref('E')}</logger><logger name="${name}.${name}" />`;
    const settings = `<appSettings><add key="${name}" value="set" /></appSettings>`;
    const results = await everyCommand(
      cwd,
      run,
    )(`<configuration xmlns:${name}="u">${settings}${section(body, name)}</configuration>`);
    const log = { logger: name, level: name, message: 'm', properties: { [name]: 'own' } };
    fs.writeFileSync(path.join(cwd, 'a.json'), JSON.stringify({ host: { env: { [name]: 'env' } }, steps: [{ log }] }));
    results.push(
      await run(['run', 'a.config', '--scenario', 'a.json', '--json']),
      await run(['explain', 'a.config', name, name, '--property', `${name}=own`, '--why-not', name]),
    );
    return results.map(({ status, stdout, stderr }) => ({ status, stderr, stdout: stdout.replace(CUT_EXCERPT, '') }));
  };
  // As long as the name, and with the same first letter, which a pattern may read as a converter. The underscores stay
  // too, since they make a deployment token of it.
  const letters = name.replaceAll('_', '').slice(1);
  const otherLetters = `${letters.slice(0, -2)}qz`;
  const ordinary = name.replace(letters, otherLetters);
  const renamed = JSON.stringify(await outputFor(name))
    .replaceAll(letters, otherLetters)
    .replaceAll(name.toUpperCase(), ordinary.toUpperCase());
  expect(JSON.parse(renamed)).toEqual(await outputFor(ordinary));
  expect(renamed).toContain(`${ordinary} own env`);
});
