import { hasBehaviour } from '../catalog/behaviours/behaviours';
import type { Host } from '../config/host';
import type { AppenderConfig, AppenderRef, Configuration, LoggerConfig } from '../config/model';
import { settingOf } from '../config/values';
import { attributeOf, type XmlElement } from '../xml/tree';
import { Appender, type Attachment } from './appenders/appender';
import type { Locate } from './appenders/gatekeeper';
import { appenderKindOf } from './appenders/kinds';
import { probed } from './appenders/probed';
import type { Repository } from './repository';
import type { Gate } from './trace';
import type { World } from './world';

type Sender = Extract<Gate, { kind: 'arrival' }>['from'];

/** Builds the appenders of one reading of a config. An appender that several others refer to is built once. */
class AppenderBuilder {
  /** The appenders that wait for the end of the config, in releases that start them last. */
  readonly unstarted: Appender[] = [];
  private readonly built = new Map<AppenderConfig, Appender | undefined>();

  constructor(
    private readonly repository: Repository,
    private readonly world: World,
    readonly locate: Locate,
  ) {}

  attachmentsOf(refs: readonly AppenderRef[], from: Sender): Attachment[] {
    const attachments = new Map<Appender, Attachment>();
    for (const { target, followed, element, inline } of refs) {
      const appender = followed && target ? this.build(target, inline === true) : undefined;
      if (!appender || attachments.has(appender)) continue;
      const arrival: Gate = {
        kind: 'arrival',
        appender: appender.config.name,
        from,
        range: this.locate(element.range),
      };
      attachments.set(appender, { appender, arrival });
    }
    return [...attachments.values()];
  }

  private build(config: AppenderConfig, inline: boolean): Appender | undefined {
    if (this.built.has(config)) return this.built.get(config);
    this.built.set(config, undefined);
    // The targets of an appender that fails have been built by then, and keep their files open.
    const targets = this.attachmentsOf(config.refs, { appender: config.name });
    if (config.state !== 'built') return undefined;
    const kind = appenderKindOf(config);
    const appender = new Appender(
      config,
      this.world.outlook ? { ...kind, start: probed } : kind,
      this.world,
      this.locate,
    );
    appender.targets = targets;
    this.built.set(config, appender);
    this.repository.appenders.push(appender);
    if (!hasBehaviour(this.world.host, 'startsAppendersLast') || inline) appender.start();
    else this.unstarted.push(appender);
    return appender;
  }
}

function closeAll(attachments: readonly Attachment[]): void {
  for (const { appender } of attachments) appender.close();
}

/** Applies one logger element. The logger's earlier appenders are closed, even those that another logger still uses. */
function configureLogger(config: LoggerConfig, repository: Repository, builder: AppenderBuilder, host: Host): void {
  const logger = repository.hierarchy.get(config.name);
  const sender = { logger: config.name };
  logger.declared = true;
  logger.range = builder.locate(config.element.range);
  logger.additive = config.additive ?? logger.additive;
  if (config.level !== undefined) {
    logger.level = config.level ?? undefined;
    logger.levelRange = builder.locate(config.levelSettings.findLast(({ value }) => value)?.element.range);
  }
  if (!hasBehaviour(host, 'replacesAppendersLast')) {
    closeAll(logger.attachments);
    logger.attachments = builder.attachmentsOf(config.refs, sender);
    return;
  }
  // The referenced appenders replace all that the logger has, so one that was written inside it is built and then
  // closed.
  const inline = builder.attachmentsOf(
    config.refs.filter((ref) => ref.inline),
    sender,
  );
  const referenced = builder.attachmentsOf(
    config.refs.filter((ref) => !ref.inline),
    sender,
  );
  closeAll([...logger.attachments, ...inline]);
  logger.attachments = referenced;
}

/** Applies a config on top of what is in force. `onScreen` says whether its ranges mean anything to the caller. */
export function configure(repository: Repository, configuration: Configuration, world: World, onScreen: boolean): void {
  const { section, abort, threshold } = configuration;
  const locate: Locate = (range) => (onScreen ? range : undefined);
  const reached = ({ element }: { element: XmlElement }): boolean =>
    !abort || element.range.start <= abort.element.range.start;
  for (const notice of configuration.notices) world.report({ ...notice, range: locate(notice.range) });
  if (!section) return;

  repository.forgetRoutes();
  if (configuration.update === 'overwrite') repository.reset();
  repository.levels = configuration.levels;
  for (const renderer of configuration.renderers.filter(reached)) repository.renderers.add(renderer);
  const builder = new AppenderBuilder(repository, world, locate);
  for (const logger of configuration.loggers.filter(reached)) configureLogger(logger, repository, builder, world.host);
  if (threshold) {
    const range = attributeOf(section, 'threshold')?.valueRange ?? settingOf(configuration, 'threshold')?.element.range;
    repository.setThreshold(threshold, locate(range));
  }
  if (abort) return;
  for (const appender of builder.unstarted) appender.startLate();
  repository.configured = true;
}

/** Gives root the appenders of a config, beside those that it has, and leaves all else as it is. */
export function addToRoot(repository: Repository, { loggers }: Configuration, world: World): void {
  const builder = new AppenderBuilder(repository, world, () => undefined);
  const refs = loggers.flatMap((logger) => logger.refs);
  repository.hierarchy.root.attachments.push(...builder.attachmentsOf(refs, { logger: null }));
  for (const appender of builder.unstarted) appender.startLate();
  repository.forgetRoutes();
  repository.configured = true;
}
