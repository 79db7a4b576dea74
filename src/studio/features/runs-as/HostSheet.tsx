import { Fragment, type ReactNode } from 'react';
import { Label, Radio, RadioGroup } from 'react-aria-components';
import type { HostSettings } from '../../../engine/scenario';
import type { HostTexts } from '../../../views/view-model';
import { useDocument } from '../../store/document';
import { setHost, useScenario } from '../../store/scenario';
import { useView } from '../../store/view';
import type { Anchor } from '../../ui/OverlayButton';
import { PopoverSheet } from '../../ui/PopoverSheet';
import { TextField } from '../../ui/controls';
import { messageOf } from '../../ui/message-of';
import { formatPairs, parsePairs } from '../../ui/pairs';
import { ReleaseCaveats, ReleaseChooser } from '../shared/ReleaseChooser';
import { PLATFORM_CHOICES } from '../shared/target-choices';
import { EnvironmentChooser } from './EnvironmentChooser';
import { HostFact, ProjectSection } from './HostFacts';

const TEXTS: [keyof HostTexts, string][] = [
  ['timeZone', 'Time zone'],
  ['start', 'Clock starts at'],
  ['baseDirectory', 'Base directory'],
  ['application', 'Application'],
  ['machine', 'Machine'],
  ['user', 'User'],
  ['processId', 'Process id'],
  ['codePage', 'Code page'],
];

const TABLES = [
  ['env', 'Environment variables', 'LOG_DIR=D:\\logs'],
  ['appSettings', 'appSettings', 'Stage=production'],
  ['properties', 'Global properties', 'service=shop'],
  ['tokens', 'Deployment tokens', 'LogLevel=INFO'],
] as const;

const TIME_ZONES = Intl.supportedValuesOf('timeZone');

function valueOf(name: keyof HostTexts, text: string): unknown {
  if (text === '') return undefined;
  return (name === 'processId' || name === 'codePage') && /^\d+$/.test(text) ? Number(text) : text;
}

async function setTable(name: keyof HostSettings, text: string): Promise<string | undefined> {
  try {
    return await setHost(name, Object.fromEntries(parsePairs(text)));
  } catch (error) {
    return messageOf(error);
  }
}

export default function HostSheet({ onShowFolder, ...anchor }: Anchor & { onShowFolder: () => unknown }): ReactNode {
  const settings = useScenario(({ host }) => host) ?? {};
  const own = useDocument(({ scenario }) => scenario.host) ?? {};
  const target = useView((view) => view.target);
  const inForce = useView((view) => view.host);
  const showFolder = (): void => {
    anchor.onClose();
    onShowFolder();
  };
  return (
    <PopoverSheet {...anchor} title="Runs as" placement="bottom end">
      <EnvironmentChooser />
      <div className="field">
        <span aria-hidden>log4net</span>
        <ReleaseChooser
          value={settings.log4net ?? target.log4net}
          onChange={(release) => void setHost('log4net', release)}
        />
      </div>
      <HostFact name="log4net" />
      {PLATFORM_CHOICES.map(([name, label, options]) => (
        <Fragment key={name}>
          <RadioGroup
            className="field"
            orientation="horizontal"
            value={settings[name] ?? target[name]}
            onChange={(value) => void setHost(name, value)}
          >
            <Label>{label}</Label>
            <div className="segments">
              {Object.entries(options).map(([value, text]) => (
                <Radio key={value} value={value}>
                  {text}
                </Radio>
              ))}
            </div>
          </RadioGroup>
          {name === 'runtime' && <HostFact name={name} />}
        </Fragment>
      ))}
      <ReleaseCaveats target={target} />
      <p className="hint">
        {settings.runtime ? '' : 'The runtime is guessed from the file. '}On Linux, .NET Framework means Mono.
      </p>
      <ProjectSection onShowFolder={showFolder} />
      <h3>The host</h3>
      {TEXTS.map(([name, label]) => (
        <Fragment key={name}>
          <TextField
            label={label}
            look="code"
            value={String(own[name] ?? '')}
            placeholder={inForce[name]}
            suggestions={name === 'timeZone' ? TIME_ZONES : []}
            onCommit={async (text) => (await setHost(name, valueOf(name, text.trim())))?.replace(name, label)}
          />
          {name === 'application' && <HostFact name={name} />}
        </Fragment>
      ))}
      <h3>What the config can read, one name=value to a line</h3>
      {TABLES.map(([name, label, example]) => (
        <TextField
          key={name}
          label={label}
          look="multiline"
          isStacked={false}
          value={formatPairs(settings[name])}
          placeholder={`e.g. ${example}`}
          onCommit={(text) => setTable(name, text)}
        />
      ))}
    </PopoverSheet>
  );
}
