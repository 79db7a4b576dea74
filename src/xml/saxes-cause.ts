// saxes reports a failure as an English sentence and nothing else. This is the only file that reads those sentences.
// Its test provokes each cause in the real library, so a release that rewords one fails there.

const SENTENCES = [
  ['wrong-end-tag', /^unexpected close tag/],
  ['end-tag-without-start', /^unmatched closing tag/],
  ['text-ends-early', /^(unclosed tag|unexpected end|document must)/],
  ['late-declaration', /start of the document/],
  ['second-root', /^documents may contain only one root/],
  ['forbidden-character', /^disallowed character\.$/],
  ['misplaced-character', /^(disallowed|weird)/],
  ['attribute-without-value', /^attribute without value/],
  ['unquoted-value', /^unquoted/],
  ['no-space-after-value', /^no whitespace/],
  ['slash-inside-tag', /^forward-slash/],
] as const;

const SENTENCES_WITH_NAME = [
  ['duplicate-attribute', /^duplicate attribute: (?:\{.*\})?(.*)\.$/],
  ['undeclared-prefix', /^unbound namespace prefix: "?(.*?)"?\.$/],
] as const;

/** A cause that concerns one attribute name or one namespace prefix. */
export interface NameCause {
  kind: (typeof SENTENCES_WITH_NAME)[number][0];
  name: string;
}

/** Why saxes refused a text. */
export type SaxesCause = { kind: (typeof SENTENCES)[number][0] | 'other' } | NameCause;

export function causeOf(saxesMessage: string): SaxesCause {
  for (const [kind, sentence] of SENTENCES_WITH_NAME) {
    const name = sentence.exec(saxesMessage)?.[1];
    if (name !== undefined) return { kind, name };
  }
  const match = SENTENCES.find(([, sentence]) => sentence.test(saxesMessage));
  return { kind: match?.[0] ?? 'other' };
}
