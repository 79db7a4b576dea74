import type { ReactNode } from 'react';
import type { ApplicationKind, Setup, StartUp } from '../../../analysis/start-up/model';
import { Picker } from '../../ui/Picker';
import { Check, TextField } from '../../ui/controls';
import { SetupFact } from '../shared/SetupFact';
import { choose, FORM_LABELS, useSetup } from '../shared/start-up-setup';

const APPLICATION_LABELS: Record<ApplicationKind, string> = {
  console: 'Console program',
  aspnet: 'Classic ASP.NET',
  'aspnet-core': 'ASP.NET Core',
};

type Flag = keyof Setup & ('watch' | 'drivesRun' | `is${string}`);

export function SetupForm({ result }: { result: StartUp }): ReactNode {
  const setup = useSetup();
  const { form } = setup;
  const isAttribute = form === 'attribute';
  const isCall = form === 'file' || form === 'watch';
  const hasOwnWatch = isAttribute || form === 'settings' || form === 'provider';
  const flags: [Flag, string, boolean | undefined][] = [
    ['watch', 'Watch for changes', hasOwnWatch],
    ['isRelative', 'The code passes the bare name', isCall],
    ['isLinked', 'A configSource points to this file', form === 'section' && !result.isApplicationConfig],
    ['isLibraryFirst', 'Another assembly logs first', isAttribute],
    ['isLeftBehind', 'Not copied to the output folder', !result.isApplicationConfig && result.reads.length > 0],
    ['drivesRun', 'Play the events with this start-up', true],
  ];
  const text = (name: 'file' | 'extension' | 'workingDirectory', label: string, value: string): ReactNode => (
    <TextField
      isStacked
      look="code"
      label={label}
      value={value}
      placeholder="Not set"
      // The ConfigFile on show stays when an extension is typed, so that the two can be tried together.
      onCommit={(typed) => choose({ ...(name === 'extension' && typed && { file: result.file }), [name]: typed })}
    />
  );
  return (
    <div className="start-up-form">
      <Picker
        isStacked
        label="Application"
        options={APPLICATION_LABELS}
        value={form === 'provider' ? 'aspnet-core' : setup.application}
        onPick={(application) =>
          void choose({
            application,
            ...(form === 'provider' && application !== 'aspnet-core' && { form: 'attribute' }),
          })
        }
      />
      <Picker
        isStacked
        label="Starts log4net with"
        options={FORM_LABELS}
        value={form}
        onPick={(picked) => void choose({ form: picked })}
      />
      {(isCall || hasOwnWatch) && text('file', isAttribute ? 'ConfigFile' : 'File name', result.file)}
      {isAttribute && text('extension', 'ConfigFileExtension', setup.extension ?? '')}
      {result.startsAtWorkingDirectory && text('workingDirectory', 'Working directory', result.workingDirectory)}
      <SetupFact />
      <div className="start-up-flags">
        {flags.map(
          ([name, label, applies]) =>
            applies && (
              <Check key={name} isChecked={setup[name] ?? false} onCommit={(isOn) => choose({ [name]: isOn })}>
                {label}
              </Check>
            ),
        )}
      </div>
    </div>
  );
}
