import fs from 'node:fs';
import path from 'node:path';
import { runCommand } from './command';
import { configOf } from './inputs';
import { megabytes, seconds, type Row } from './report';

const FILES_IN_PROJECT = 100;
/** One file in so many has a logger. */
const LOGGING_SHARE = 5;

const methodOf = (n: number, logs: boolean): string => `
        /// <summary>Adds up the lines of an order that cost more than the limit.</summary>
        public async Task<decimal> Total${n}(Order order, decimal limit = ${n}.5m)
        {
            var lines = (await _store.LoadAsync(order.Id)).Where(line => line.Price > limit).ToList();
            if (lines.Count == 0) throw new InvalidOperationException($"Order {order.Id} is empty.");
            ${logs ? 'Log.InfoFormat("{0} lines", lines.Count);' : 'order.Touch();'}
            return lines.Sum(line => line.Price * line.Count);
        }
`;

/** A class of about 120 lines and 6 kB. */
function sourceOf(namespace: string, name: string, logs: boolean): string {
  return `using System;
using System.Linq;
using System.Threading.Tasks;
${logs ? 'using log4net;' : ''}
namespace ${namespace}
{
    public class ${name} : ServiceBase
    {
        ${logs ? `private static readonly ILog Log = LogManager.GetLogger(typeof(${name}));` : ''}
        private const string Table = "${name}";
        private readonly IStore _store;
${Array.from({ length: 11 }, (_, n) => methodOf(n, logs)).join('')}    }
}
`;
}

/** Each ten projects are an application and its chain of libraries, which ends at a library that all of them share. */
function writeRepository(root: string, sources: number): void {
  const write = (name: string, text: string): void => {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), text);
  };
  for (let n = 0; n < sources / FILES_IN_PROJECT; n++) {
    const isProgram = n % 10 === 9;
    const below = n % 10 === 0 ? 0 : n - 1;
    const reference =
      n === 0
        ? '<PackageReference Include="log4net" Version="2.0.17" />'
        : `<ProjectReference Include="../P${below}/P${below}.csproj" />`;
    write(
      `P${n}/P${n}.csproj`,
      `<Project Sdk="Microsoft.NET.Sdk">
        <PropertyGroup><TargetFramework>net8.0</TargetFramework><OutputType>${isProgram ? 'Exe' : 'Library'}</OutputType></PropertyGroup>
        <ItemGroup>${reference}<None Update="log4net.config" CopyToOutputDirectory="Always" /></ItemGroup>
      </Project>`,
    );
    if (isProgram) {
      write(`P${n}/log4net.config`, configOf(100));
      write(`P${n}/Logging.cs`, '[assembly: log4net.Config.XmlConfigurator(ConfigFile = "log4net.config")]');
    }
    for (let file = isProgram ? 1 : 0; file < FILES_IN_PROJECT; file++) {
      const area = `Area${Math.floor(file / 10)}`;
      write(
        `P${n}/${area}/Service${file}.cs`,
        sourceOf(`Shop.P${n}.${area}`, `Service${file}`, file % LOGGING_SHARE === 1),
      );
    }
  }
}

function inspecting(scratch: string, sources: number): { time: number; peak: number } {
  const root = path.join(scratch, `repository-${sources}`);
  writeRepository(root, sources);
  const { time, peak, outputFile } = runCommand(scratch, ['inspect', root, '--json']);
  const { projects } = JSON.parse(fs.readFileSync(outputFile, 'utf8')) as { projects: { loggers: string[] }[] };
  const found = new Set(projects.flatMap(({ loggers }) => loggers)).size;
  if (found !== sources / LOGGING_SHARE) throw new Error(`${found} loggers were found in ${sources} files.`);
  fs.rmSync(root, { recursive: true });
  return { time, peak };
}

export function readingFolder(scratch: string): Row[] {
  const [usual, large] = [inspecting(scratch, 5000), inspecting(scratch, 50_000)];
  return [
    {
      measure: '`inspect` on 5,000 source files',
      target: '5 s, 500 MB',
      figure: `${seconds(usual.time)}, ${megabytes(usual.peak)}`,
    },
    {
      measure: '`inspect` on 50,000 source files',
      target: '10× the time',
      figure: `${seconds(large.time)} (${(large.time / usual.time).toFixed(1)}×), ${megabytes(large.peak)}`,
    },
  ];
}
