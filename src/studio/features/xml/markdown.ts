/** Markdown that shows `text` as it is: no tag, link, image or emphasis can come of it. */
export function asMarkdown(text: string): string {
  return text
    .trim()
    .replace(/[\r\n]+\s*/g, ' ')
    .replace(/[!-/:-@[-`{-~]/g, '\\$&');
}
