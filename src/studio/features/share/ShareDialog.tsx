import { useCallback, useState, type ReactNode } from 'react';
import type { Omission } from '../../../formats/omission';
import type { ShareOptions } from '../../../formats/sharing';
import { queries } from '../../../worker/web-client';
import { useDocument } from '../../store/document';
import { CopyButton } from '../../ui/CopyButton';
import { Refusal } from '../../ui/Field';
import { Segments } from '../../ui/Segments';
import { WideDialog } from '../../ui/WideDialog';
import type { DialogProps } from '../../ui/dialog-props';
import { useAnswer } from '../../ui/use-answer';
import { embedCode } from './embed-code';
import './share.css';

const LONG_LINK = 8000;
const isLocal = /^(localhost|127\.0\.0\.1|\[::1\])$/.test(location.hostname);

const FORMS = { link: 'Link', embed: 'Embed in a page' };

const LOCAL_HINTS: Record<keyof typeof FORMS, string> = {
  link: 'This address is local: others paste the link into their own studio’s page.',
  embed:
    'This address is local: others cannot load it, and the command’s server refuses to be framed. Put the studio on a static host, and share from there.',
};

const OPTIONS: [keyof ShareOptions, string][] = [
  ['wholeFile', 'Include the rest of the file, outside the log4net section'],
  ['keepSecrets', 'Keep passwords, connection strings and other secrets'],
];

const KEEP_FACTS: [keyof ShareOptions, string] = [
  'keepFacts',
  'Include the project’s facts: paths, class names and transforms',
];

function Omitted({ omitted, keepSecrets }: { omitted: Omission[]; keepSecrets: boolean }): ReactNode {
  return (
    <section className="omitted" aria-label="Removed">
      <h3>Removed</h3>
      {omitted.length === 0 && <p>{keepSecrets ? 'Nothing.' : 'Nothing: no secret was found.'}</p>}
      <ul tabIndex={omitted.length > 0 ? 0 : undefined}>
        {omitted.map(({ what, where }, index) => (
          <li key={index}>
            <span>{what}</span> <span className="muted">{where}</span>
          </li>
        ))}
      </ul>
      <p className={keepSecrets ? 'field-problem' : 'hint'}>
        {keepSecrets
          ? 'Anybody who has the link can read the secrets in it.'
          : 'Secrets are found by their names and shapes, so read the config before you send it.'}
      </p>
    </section>
  );
}

export default function ShareDialog({ onClose }: DialogProps): ReactNode {
  const { name, text, encoding, title, scenario, project } = useDocument();
  const [options, setOptions] = useState<ShareOptions>({ wholeFile: false, keepSecrets: false });
  const [form, setForm] = useState<keyof typeof FORMS>('link');
  const isEmbed = form === 'embed';
  // An embed has no place to show facts.
  const offered = project && !isEmbed ? [...OPTIONS, KEEP_FACTS] : OPTIONS;
  const make = useCallback(
    () =>
      queries('share').makeLink(
        { name, title, text, encoding, scenario },
        { ...options, keepFacts: options.keepFacts && !isEmbed },
        project,
      ),
    [name, title, text, encoding, scenario, options, isEmbed, project],
  );
  const { value: link, reason } = useAnswer(make);
  // The query is left out, because it may hold the command's token.
  const address = link && `${location.origin}${location.pathname}#${link.fragment}`;
  const shared = isEmbed ? link && embedCode(location.href, link.fragment, title ?? name) : address;
  return (
    <WideDialog title="Share a link" onClose={onClose}>
      <Segments label="Share as" options={FORMS} value={form} onChange={setForm} />
      <p>
        {isEmbed && 'This HTML shows a live example, in which readers fire events. '}
        The link {isEmbed ? 'in it' : 'itself'} holds the config, the events and Runs as. Nothing is uploaded.
      </p>
      <input
        className="input code"
        aria-label={isEmbed ? 'HTML' : 'Link'}
        readOnly
        value={shared ?? ''}
        onFocus={({ target }) => target.select()}
      />
      <div>
        {offered.map(([option, label]) => (
          <label key={option} className="check">
            <input
              type="checkbox"
              checked={options[option] ?? false}
              onChange={({ target }) => setOptions({ ...options, [option]: target.checked })}
            />
            <span>{label}</span>
          </label>
        ))}
      </div>
      <Refusal reason={reason} />
      {link && <Omitted omitted={link.omitted} keepSecrets={options.keepSecrets} />}
      <details>
        <summary>The config as it will be shared</summary>
        <pre className="text-preview" tabIndex={0}>
          {link?.text}
        </pre>
      </details>
      <div className="sheet-buttons">
        <p className="hint">
          {shared && `${shared.length.toLocaleString('en')} characters. `}
          {!isEmbed && address && address.length > LONG_LINK && 'Some mail and chat programs cut a link this long. '}
          {isLocal && LOCAL_HINTS[form]}
        </p>
        <CopyButton className="button primary" text={shared}>
          {isEmbed ? 'Copy HTML' : 'Copy link'}
        </CopyButton>
      </div>
    </WideDialog>
  );
}
