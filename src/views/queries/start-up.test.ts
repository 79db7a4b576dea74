import { expect, test } from 'vitest';
import type { Setup } from '../../analysis/start-up/model';
import type { ExportForm } from '../../editing/export';
import { sectionAs } from './export';
import { forExport } from './start-up';

function linesFor(form: ExportForm, chosen?: Setup): string {
  const result = forExport(sectionAs('<log4net><root /></log4net>', form), form, undefined, chosen);
  expect(result?.verdict).toBe('loaded');
  return result?.snippets.map(({ title, text }) => `${title}\n${text}`).join('\n') ?? '';
}

test('each exported form comes with the lines that load it', () => {
  expect(linesFor('log4net.config')).toMatch(/ConfigFile = "log4net.config"[^]*CopyToOutputDirectory/);
  expect(linesFor('App.config')).toContain('[assembly: log4net.Config.XmlConfigurator]');
  expect(linesFor('App.config')).not.toContain('CopyToOutputDirectory');
  expect(linesFor('Web.config')).toContain('Global.asax.cs');
});

test('the setup from Start-up is kept only if it loads the exported file', () => {
  expect(linesFor('log4net.config', { application: 'console', form: 'watch' })).toContain('ConfigureAndWatch');
  expect(linesFor('log4net.config', { application: 'console', form: 'basic' })).toContain('ConfigFile');
  expect(linesFor('App.config', { application: 'aspnet', form: 'file', file: 'other.xml' })).not.toContain('other.xml');
});
