/** Escapes `text` so that Markdown shows it as it is, and makes no tag, link, image or emphasis of it. */
export function asMarkdown(text: string): string {
  return text
    .trim()
    .replace(/[\r\n]+\s*/g, ' ')
    .replace(/[!-/:-@[-`{-~]/g, '\\$&');
}
