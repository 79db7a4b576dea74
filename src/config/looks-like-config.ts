/** The suffixes that people give to configs, and to templates of them. */
export const USUAL_CONFIG_NAME =
  /\.(config|xml|log4net|cfg|conf)(\.(template|sample|example|dist|transform|xdt|pp))?$|^log4net$/i;
/** A file of this name is meant for log4net, whatever it holds. */
const OWN_NAME = /^log4net\.config$|.\.log4net$/i;
/** These are meant for log4net if they hold settings. `log4net.dll.config` is not: it belongs to the runtime. */
const VARIANT_NAME = /^(?!.*\.(dll|exe)\.config)(.*[._-])?log4net([._-].*)?\.(config|xml)(\.|$)/i;
const MARKDOWN_NAME = /\.(md|markdown)$/i;
const TRANSFORM_NAMESPACE = 'http://schemas.microsoft.com/XML-Document-Transform';

const CONFIG_ROOT = /^(log4net|configuration)$/i;
const SECTION_PART = /^(appender|root|logger|category|renderer|level|param)$/i;
/** Documentation, project files and style sheets may quote a config, or name a property so. */
const OTHER_ROOT = /^(doc|Project|html|div|p|book|chapter|article|topic|xsl:.*)$/;
const QUOTATION = /^(code|pre|example|programlisting|codeblock|source)$/i;
const TAG = /<(\/?)([a-z_][\w.:-]*)/gi;

/** What is opened and never closed stays, since that may be the very mistake to report. */
function without(text: string, part: RegExp, end: string): string {
  const last = text.lastIndexOf(end);
  return last < 0 ? text : text.slice(0, last + end.length).replace(part, '') + text.slice(last + end.length);
}

function markupOf(text: string): string {
  const uncommented = without(text, /<!--[^]*?-->/g, '-->');
  return without(without(uncommented, /<!\[CDATA\[[^]*?]]>/g, ']]>'), /<\?[^]*?\?>/g, '?>');
}

/** Whether there is a `<log4net>` outside quotations. With `needsParts`, it must hold what a section holds. */
function hasSection(markup: string, needsParts: boolean): boolean {
  let quotations = 0;
  let previous = { name: '', isEnd: false };
  for (const [, slash, name = ''] of markup.matchAll(TAG)) {
    const isEnd = slash === '/';
    if (needsParts && QUOTATION.test(name)) quotations += isEnd ? -1 : 1;
    const isSection = /^log4net$/i.test(name);
    const startsWithPart = /^log4net$/i.test(previous.name) && !previous.isEnd && SECTION_PART.test(name);
    const endsWithPart = isSection && isEnd && SECTION_PART.test(previous.name);
    if (needsParts ? quotations <= 0 && (startsWithPart || endsWithPart) : isSection) return true;
    previous = { name, isEnd };
  }
  return false;
}

/**
 * Whether a file that a search has met is meant as a log4net config. It goes by the tags and does not parse, so that a
 * config that is not well formed is still one, and other XML that is not well formed is still none.
 */
export function looksLikeConfig(text: string, fileName: string): boolean {
  if (MARKDOWN_NAME.test(fileName)) return false;
  if (OWN_NAME.test(fileName)) return true;
  const markup = markupOf(text);
  const root = /<([a-z_][\w.:-]*)/i.exec(markup)?.[1] ?? '';
  if (OTHER_ROOT.test(root)) return false;
  const isUsualName = USUAL_CONFIG_NAME.test(fileName);
  if (!/^\s*<[a-z_!?]/i.test(markup)) return isUsualName && hasSection(markup, true);

  const holdsSettings = CONFIG_ROOT.test(root) || SECTION_PART.test(root);
  // A transform may leave the section alone.
  if (holdsSettings && VARIANT_NAME.test(fileName) && !text.includes(TRANSFORM_NAMESPACE)) return true;
  if (CONFIG_ROOT.test(root)) return hasSection(markup, false);
  // log4net finds its section in any XML, such as an application's own settings.
  return (isUsualName || markup.trimEnd().endsWith(`</${root}>`)) && hasSection(markup, true);
}
