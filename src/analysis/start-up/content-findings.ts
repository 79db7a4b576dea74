import { assemblyVersionOf } from '../../catalog/assembly-versions';
import { majorOf, type Release } from '../../catalog/releases';
import { attributeText } from '../../config/elements';
import { isSection, sectionsIn } from '../../config/tags';
import { SECTION_HANDLER } from '../../editing/section';
import { descendants, type XmlElement } from '../../xml/tree';
import { error, note, warning, type ElementFinding, type StartUpFacts } from './facts';

/** Why reading the open file as plain XML configures nothing. */
export function directObstacle({ configuration: { document, section } }: StartUpFacts): ElementFinding | undefined {
  const source = section && attributeText(section, 'configSource');
  if (source)
    return error(
      'config-source-ignored',
      `Only XmlConfigurator.Configure() follows configSource. Read directly, this <log4net> is empty: name ${source} instead.`,
      section,
    );
  if (section) return undefined;
  const second = sectionsIn(document.root)[1];
  return second
    ? error('many-sections', 'This file has more than one <log4net>, so log4net uses none of them.', second)
    : error('no-section', 'This file has no <log4net> element, so reading it configures nothing.');
}

/** Why System.Configuration hands log4net no section from the open file. */
export function sectionObstacle(facts: StartUpFacts): ElementFinding | undefined {
  const { config, configuration, isApplicationConfig } = facts;
  const { root } = configuration.document;
  if (!isApplicationConfig)
    return isSection(root)
      ? undefined
      : error('source-not-bare', 'A file named by configSource must have <log4net> as its root element.', root);
  const [refusal] = config.refusals;
  if (refusal)
    return error(
      refusal.kind,
      `.NET refuses this file as the application’s config. ${refusal.cause}.`,
      refusal.element,
    );
  if (!config.section)
    return error(
      'no-section',
      'There is no <log4net> directly inside <configuration>, or in a <location> for the application’s own folder.',
      configuration.section,
    );
  if (config.handler === 'log4net') return undefined;
  // Classic ASP.NET looks for a handler in every assembly of the site.
  if (config.handler === 'unqualified' && facts.setup.application === 'aspnet') return undefined;
  const cause = {
    ignore: 'IgnoreSectionHandler hands log4net nothing: it suits only the forms that read the file directly.',
    unqualified: '.NET cannot find the section’s handler without the name of its assembly, log4net.',
    other: 'The section’s handler is not that of log4net.',
  }[config.handler ?? 'other'];
  return error(`handler-${config.handler}`, `${cause} Use type="${SECTION_HANDLER}".`, config.declaration);
}

/** Where the assembly's exact version is not known, only its major version is compared. 1.2 counts as 2. */
function isVersionOf(asked: string, release: Release): boolean {
  const major = majorOf(release);
  const exact = release === major ? undefined : assemblyVersionOf(release);
  if (exact) return `${exact}.`.startsWith(`${asked}.`);
  return String(Math.max(parseInt(asked), 2)) === major;
}

function redirectsLog4net(root: XmlElement): boolean {
  return descendants(root).some(
    (element) => element.localName === 'assemblyIdentity' && attributeText(element, 'name').toLowerCase() === 'log4net',
  );
}

/** What is worth knowing about the open file's shape, whether or not it is loaded. */
export function* contentFindings(facts: StartUpFacts): Iterable<ElementFinding> {
  const { config, configuration, isApplicationConfig, setup, host, reads } = facts;
  if (configuration.abort && reads.some(({ isOpenFile }) => isOpenFile))
    yield warning(
      'aborts',
      'log4net fails part of the way through this file. See Problems.',
      configuration.abort.element,
    );
  if (!isApplicationConfig) return;
  const [refusal] = config.refusals;
  if (refusal && setup.form !== 'section')
    yield warning(
      refusal.kind,
      `${refusal.cause}, so .NET refuses this file as the application’s config: no appSettings are read, and the application’s own use of it fails. log4net can still read it directly.`,
      refusal.element,
    );
  if (config.handler === 'ignore' && setup.form !== 'section')
    yield note(
      'ignored-section',
      'IgnoreSectionHandler makes .NET pass over the section, which is all that reading the file directly needs.',
      config.declaration,
    );
  const type = config.declaration ? attributeText(config.declaration, 'type') : '';
  const asked = /Version\s*=\s*([\d.]+)/i.exec(type)?.[1];
  if (
    setup.form === 'section' &&
    asked &&
    !isVersionOf(asked, host.log4net) &&
    !redirectsLog4net(configuration.document.root)
  )
    yield warning(
      'handler-version',
      `The handler asks for version ${asked} of the assembly, and the application runs log4net ${host.log4net}, so it may not load. Leave the version out, or correct it if log4net is in the GAC.`,
      config.declaration,
    );
}
