import { attributeRange } from '../../config/elements';
import { tokensIn } from '../../config/unknowns';
import { ownLoggersOf, packageLoggerTest, withAncestors } from '../../project/logger-names';
import { isApplication, type ProjectFacts } from '../../project/model';
import type { Surroundings } from '../../project/surroundings';
import { listOf } from '../../text/phrase';
import type { RuleContext } from '../framework/context';
import {
  consoleConfig,
  COPIED_CONFIG_XML,
  programFiles,
  startAttribute,
  xmlElement,
} from '../framework/example-configs';
import { defineRule, type Finding } from '../framework/rule';
import { nearest } from '../shared/nearest';

/** Other rules speak of wildcards, of names that no type can have, and of a logger that is named like the root. */
const NAMED_ELSEWHERE = /[*<{(,;`]|^\s|[\s.]$|\.\.|^(root)?$/i;

/** The nearest in spelling, or else the only one that ends alike, as when a namespace is left out or has changed. */
function meantBy(name: string, candidates: readonly string[]): string | undefined {
  function onlyEndingIn(end: string): string | undefined {
    const [only, another] = candidates.filter((one) => `.${one}`.toLowerCase().endsWith(`.${end.toLowerCase()}`));
    return another === undefined ? only : undefined;
  }
  return nearest(name, candidates)?.name ?? onlyEndingIn(name) ?? onlyEndingIn(name.slice(name.lastIndexOf('.') + 1));
}

/** Why the studio's list of loggers may be short. */
function reasonForDoubt(projects: readonly ProjectFacts[]): string | undefined {
  const doubt = projects.flatMap(({ doubts }) => doubts).find(({ about }) => about === 'loggers');
  if (doubt) return doubt.reason;
  return projects.some(isApplication) ? undefined : 'The application that runs this code may have other loggers.';
}

function* checkSurroundings({ configuration, repairs }: RuleContext, surroundings: Surroundings): Iterable<Finding> {
  const { project, otherProjects } = surroundings;
  if (!project?.configs.includes(surroundings.config)) return;
  const projects = [project, ...otherProjects];
  const covering = withAncestors(ownLoggersOf(projects));
  if (covering.size === 0) return;
  // To name a real class or namespace that does not log yet is no slip.
  const types = withAncestors(projects.flatMap((one) => one.types ?? []));
  const mayBeInPackage = packageLoggerTest(projects);
  const doubt = reasonForDoubt(projects);
  const owner = listOf([...new Set(projects.map(({ assemblyName }) => assemblyName))].slice(0, 3), 'or');

  for (const { name, element } of configuration.loggers) {
    if (name === null || NAMED_ELSEWHERE.test(name) || tokensIn(name).length > 0) continue;
    if (covering.has(name) || types.has(name)) continue;
    const meant = meantBy(name, [...covering]);
    if (doubt && !meant) continue;
    const isOwnNamespace = covering.has(name.split('.')[0] ?? '');
    const isSlip = nearest(name, [...covering]) !== undefined;
    // A company's packages often share its namespace, and a slip there is still worth a hint.
    if (mayBeInPackage(name) && !(isOwnNamespace && isSlip)) continue;
    const isSure = !doubt && !mayBeInPackage(name) && (isOwnNamespace || isSlip);
    const verdict = isSure
      ? `No logger in ${owner} is named ${name} or lies below it, so this element has no effect.`
      : `The studio found no logger in ${owner} that is named ${name} or lies below it, but cannot tell for sure. ${doubt ?? 'A package may use the name.'}`;
    const canRename = meant !== undefined && !configuration.loggers.some((other) => other.name === meant);
    yield {
      severity: isSure ? 'warning' : 'hint',
      message: meant ? `${verdict} The nearest name is ${meant}.` : verdict,
      range: attributeRange(element, 'name'),
      fixes: [canRename && repairs.attribute(`Name it ${meant}`, element, 'name', meant)],
    };
  }
}

const AROUND = programFiles(startAttribute('log4net.config'), COPIED_CONFIG_XML);

export const loggerMatchesNothing = defineRule({
  code: 'logger-matches-nothing',
  topic: 'project',
  severity: 'warning',
  summary: 'A `<logger>` covers none of the loggers that the code asks for.',
  explanation:
    'A `<logger>` applies to the logger of exactly its name and to those below it, and letter case counts. log4net ' +
    'accepts any name, so a slip or a renamed namespace goes unnoticed. The rule passes over the names of real classes ' +
    'and namespaces, and those that start like a referenced package. Where the code computes a name, or the name is ' +
    "like none of the application's own, there is a hint at most.",
  examples: {
    faulty: consoleConfig(xmlElement('logger name="Shop.Order"', '<level value="DEBUG" />')),
    sound: consoleConfig(xmlElement('logger name="Shop.Orders"', '<level value="DEBUG" />')),
    around: { faulty: AROUND, sound: AROUND },
  },
  checkSurroundings,
});
