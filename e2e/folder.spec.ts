import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { consoleConfig, expect, Studio, test } from './studio';

const project = (version: string, more = '') => `<Project Sdk="Microsoft.NET.Sdk">
<PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net48</TargetFramework></PropertyGroup>
<ItemGroup><PackageReference Include="log4net" Version="${version}" />${more}</ItemGroup>
</Project>`;

const START = '[assembly: log4net.Config.XmlConfigurator(ConfigFile = "log4net.config")]';
const loggingClass = (name: string) =>
  `class ${name} { static readonly log4net.ILog Log = log4net.LogManager.GetLogger(typeof(${name})); }`;
const pages = Array.from({ length: 200 }, (_, index) => loggingClass(`Page${index}`));

const FILES = {
  'src/Shop/Shop.csproj': project('2.0.8', '<None Update="log4net.config" CopyToOutputDirectory="Always" />'),
  'src/Shop/Checkout.cs': `${START}\nnamespace Shop.Orders {\n${loggingClass('Checkout')}\n}`,
  'src/Shop/Pages.cs': `namespace Shop.Web {\n${pages.join('\n')}\n}`,
  'src/Shop/log4net.config': consoleConfig('%p %c %m%n'),
  'src/Shop/log4net.Release.config': `<log4net xmlns:xdt="http://schemas.microsoft.com/XML-Document-Transform">
<root><level value="WARN" xdt:Transform="SetAttributes" /></root></log4net>`,
  'tools/Import/Import.csproj': project('3.1.0'),
  'tools/Import/Program.cs': `\n${START}\n${loggingClass('Importer')}`,
  'tools/Import/log4net.config': consoleConfig('import %m%n'),
  'tools/Old/Old.csproj': '<Project',
};

function writeFolder(name: string, files: Record<string, string>): string {
  const root = test.info().outputPath(name);
  for (const [file, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    fs.writeFileSync(path.join(root, file), text);
  }
  return root;
}

test.use({ defersEditor: true, actionTimeout: 20_000 });

test('a folder gives its classes, its release and its environments', async ({ studio, page }) => {
  test.slow();
  const configs = page.getByRole('list', { name: 'Configs' }).getByRole('button');
  const openMenu = async (item: string) => {
    await studio.button('A folder or a file').click();
    await page.getByRole('menuitem', { name: item }).click();
  };

  const pickFolder = async () => {
    const choosing = page.waitForEvent('filechooser');
    await openMenu('Open a folder…');
    await (await choosing).setFiles(writeFolder('shop', FILES));
  };

  await test.step('a reading can be cancelled', async () => {
    await page.route('**/*.wasm', () => undefined);
    await pickFolder();
    await expect(page.getByRole('progressbar', { name: 'Files read' })).toBeVisible();
    await studio.button('Cancel').click();
    await expect(page.getByRole('dialog')).toHaveCount(0);
    await expect(studio.appender('AppFile')).toBeVisible();
    await page.unroute('**/*.wasm');
  });

  await test.step('the user chooses a config, and sees what was passed over', async () => {
    await pickFolder();
    await expect(configs).toHaveText([/Shop.log4net.config.*2\.0\.8.*201 loggers/, /Import.*3\.1\.0/], {
      timeout: 30_000,
    });
    await page.getByText('Passed over: 1 file').click();
    await expect(page.getByRole('list', { name: 'Passed over' })).toContainText('tools/Old/Old.csproj');
    expect((await new AxeBuilder({ page }).setLegacyMode().include('.modal').analyze()).violations).toEqual([]);
    await configs.first().click();
  });

  await test.step('an event from one of its classes is written, and in Release it is not', async () => {
    await studio.fire('Shop.Orders.Checkout', 'INFO', 'paid');
    await expect(studio.logger('Shop.Orders.Checkout')).toHaveAccessibleName(/from src\/Shop\/Checkout\.cs:3/);
    await expect(studio.logger('Shop.Web')).toContainText('200 loggers');
    await expect(studio.output('A1')).toContainText('INFO Shop.Orders.Checkout paid');
    await studio.button(/^Runs as.*2\.0\.8/).click();
    await page.getByRole('combobox', { name: 'Environment' }).selectOption('Release');
    await page.getByRole('combobox', { name: 'Exact release' }).selectOption('2.0.17');
    await expect(page.getByRole('dialog')).toContainText('The project says 2.0.8, in src/Shop/Shop.csproj:3');
    await studio.button('Put back the project’s release').click();
    await page.keyboard.press('Escape');
    await expect(studio.button(/^Runs as Release.*2\.0\.8/)).toBeVisible();
    await expect(studio.button('Level of root: WARN')).toBeVisible();
    await expect(studio.output('A1')).not.toContainText('paid');
  });

  await test.step('another config opens without a second reading, and the first waits in its workspace', async () => {
    await openMenu('Configs and facts…');
    await configs.last().click();
    await expect(studio.logger('Importer')).toBeVisible();
    await studio.chooseView('Edit');
    const problem = studio.region('Problems').getByRole('listitem').filter({ hasText: 'config-not-copied' });
    await expect(problem).toContainText(/tools\/Import\/\w+\.cs(proj)?:\d/);
    await openMenu('Configs and facts…');
    await configs.first().click();
    await expect(studio.button(/^Runs as Release/)).toBeVisible();
    await page.reload();
    await expect(studio.button(/^Runs as Release.*2\.0\.8/)).toBeVisible();
    await expect(studio.logger('Shop.Web')).toContainText('200 loggers');
  });

  await test.step('a dropped folder without a config says so', async () => {
    const browser = await page.context().newCDPSession(page);
    const data = { items: [], files: [writeFolder('notes', { 'docs/a.txt': '' })], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
      await browser.send('Input.dispatchDragEvent', { type, x: 300, y: 300, data });
    await expect(page.getByRole('dialog')).toContainText('notes has no log4net config');
  });
});

test('the command serves a folder, whose config is saved in place', async ({ page }) => {
  const root = writeFolder('shop', FILES);
  const command = spawn(process.execPath, ['dist/cli/main.js', root, '--port', '0', '--no-open']);
  const studio = new Studio(page);
  try {
    const printed = String(await once(command.stdout, 'data'));
    expect(printed).toContain('  src/Shop/log4net.Release.config\n');
    await studio.deferEditor();
    await page.goto(/http\S+/.exec(printed)![0]);
    await page.getByRole('button', { name: 'tools/Import/log4net.config' }).click();
    await expect(studio.logger('Importer')).toBeVisible();
    await studio.pick(/^Level of root/, 'INFO');
    await studio.button('Save').click();
    const onDisk = () => fs.readFileSync(path.join(root, 'tools/Import/log4net.config'), 'utf8');
    await expect.poll(onDisk).toBe(FILES['tools/Import/log4net.config'].replace('DEBUG', 'INFO'));
  } finally {
    command.kill();
  }
});
