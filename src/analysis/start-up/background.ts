import { identityOf } from '../../catalog/assembly-versions';
import { SECTION_HANDLER } from '../../editing/section';
import { BASIC_PATTERN } from './basic';
import type { StartUpFacts } from './facts';
import type { Background } from './model';
import { PROVIDER_BACKGROUND } from './provider';

function permissions({ reads, host }: StartUpFacts): string {
  const isDirect = reads.some(({ by }) => by !== 'section');
  const isWatched = reads.some((read) => read.isWatched);
  const sentences = [
    isDirect
      ? `log4net opens the file itself, so the application’s account must be allowed to read it${isWatched ? ', and to list its folder in order to watch it' : ''}.`
      : '.NET opens the file and hands log4net the section, so the account needs only the right to read its own config.',
    host.runtime === 'netfx' &&
      (isDirect
        ? 'Under partial trust the code also needs FileIOPermission for the file. Where it has none, read the section of the application’s config instead.'
        : 'Your code needs no FileIOPermission for it, so this is the form to use under partial trust.'),
    'The studio takes these rights as given.',
  ];
  return sentences.filter(Boolean).join(' ');
}

function* entries(facts: StartUpFacts): Iterable<Background> {
  const { setup, host, reads } = facts;
  if (setup.form === 'basic')
    yield { title: 'Its pattern', text: 'BasicConfigurator always prints in this pattern.', code: BASIC_PATTERN };
  if (setup.form === 'provider') yield* PROVIDER_BACKGROUND;
  if (setup.form === 'attribute')
    yield {
      title: 'One attribute for each assembly',
      text: 'A second XmlConfigurator attribute in the same assembly does not compile (error CS0579). To load a second file, call XmlConfigurator in code.',
    };
  const identity = identityOf(host.log4net);
  const whereToFind = identity ? '' : ` This release was not recorded, so take that name from "gacutil /l log4net".`;
  if (setup.form === 'section' && host.runtime === 'netfx')
    yield {
      title: 'log4net in the GAC',
      text: `The short name finds log4net.dll only among the application’s own files. For a copy in the Global Assembly Cache, declare the section with the assembly’s full name.${whereToFind}`,
      code: identity && `<section name="log4net" type="${SECTION_HANDLER}, ${identity}" />`,
    };
  if (reads.length > 0) yield { title: 'Permissions', text: permissions(facts) };
}

export const backgroundOf = (facts: StartUpFacts): Background[] => [...entries(facts)];
