import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { ConverterInfo } from '../../../../catalog/schema';
import type { PatternToken } from '../../../../views/forms/form-model';
import { ChoiceField, TextField } from '../../../ui/controls';
import type { Commit } from '../../../ui/use-draft';

interface TokenSheetProps {
  token: PatternToken;
  /** The catalog has no entry for a converter from another library. */
  info: ConverterInfo | undefined;
  onChange: Commit<PatternToken>;
  onClose: () => void;
}

const FOREIGN_CONVERTER = 'A converter from another library: not simulated.';

/** Explains one converter, and sets its widths and its option. */
export function TokenSheet({ token, info, onChange, onClose }: TokenSheetProps): ReactNode {
  const width = (key: 'minWidth' | 'maxWidth', label: string, help: string): ReactNode => (
    <TextField
      isStacked
      label={label}
      help={help}
      placeholder="Any"
      value={String(token[key] ?? '')}
      onCommit={async (text) =>
        /^\d{0,9}$/.test(text) ? onChange({ ...token, [key]: text ? Number(text) : undefined }) : 'Give a whole number.'
      }
    />
  );
  const setOption: Commit<string> = async (text) =>
    text.includes('}') ? 'An option cannot hold a }.' : onChange({ ...token, option: text || undefined });
  // log4net ignores the widths of these two.
  const takesWidths = info?.names[0] !== 'newline' && info?.names[0] !== 'literal';
  return (
    <div className="token-sheet" role="group" aria-label={`Converter %${token.name}`}>
      <div className="section-head">
        <p>
          <b>{info?.label ?? token.name}</b> <span className="hint">{info?.help ?? FOREIGN_CONVERTER}</span>
        </p>
        <Button className="icon-button" aria-label="Close the converter" onPress={onClose}>
          <X size={13} />
        </Button>
      </div>
      {takesWidths && (
        <div className="token-widths">
          {width('minWidth', 'Pad to', 'Shorter text is filled with spaces.')}
          <ChoiceField
            isStacked
            label="Align"
            unset="Right"
            options={['Left']}
            value={token.leftAlign ? 'Left' : ''}
            onCommit={(side) => onChange({ ...token, leftAlign: side !== '' })}
          />
          {width('maxWidth', 'Cut to', 'Longer text loses its start.')}
        </div>
      )}
      {(!info || info.option || token.option !== undefined) && (
        <TextField
          label="Option"
          look="code"
          note={info?.option?.help}
          suggestions={info?.option?.examples}
          value={token.option ?? ''}
          onCommit={setOption}
        />
      )}
    </div>
  );
}
