import type { KeptProject } from '../kept-project';
import type { Origin, ProjectFacts, StartCall } from '../model';

export const at = (file: string, line = 1): Origin => ({ file: `src/Shop/${file}`, line, column: 1 });

export const SHOP_CONFIG = 'src/Shop/log4net.config';
export const SHOP_START: StartCall = { kind: 'attribute', origin: at('AssemblyInfo.cs', 3), watch: true };

/** A program on 2.0.8 whose attribute reads its config. */
export function shopFacts(changes: Partial<ProjectFacts> = {}): ProjectFacts {
  return {
    project: 'src/Shop/Shop.csproj',
    kind: 'executable',
    language: 'csharp',
    assemblyName: 'Shop',
    log4net: { value: '2.0.8', origin: at('packages.config', 3) },
    runtime: { value: 'netfx', origin: at('Shop.csproj', 4) },
    packages: [],
    references: [],
    starts: [SHOP_START],
    loggers: [{ name: 'Shop.Orders.Checkout', origin: at('Checkout.cs', 7), through: 'log4net' }],
    doubts: [],
    configs: [SHOP_CONFIG],
    readings: [{ start: SHOP_START, outcome: 'found', config: SHOP_CONFIG }],
    appSettings: [],
    environments: [],
    ...changes,
  };
}

export function shopProject(changes?: Partial<ProjectFacts>): KeptProject {
  const project = shopFacts(changes);
  const surroundings = { config: SHOP_CONFIG, project, otherProjects: [], environments: [], texts: {} };
  return { folder: 'shop', surroundings, passedOver: [] };
}
