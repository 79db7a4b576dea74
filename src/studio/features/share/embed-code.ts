const escaped = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** The HTML that shows the link `fragment` as a live example. The embed's page lies beside the studio's. */
export function embedCode(studioAddress: string, fragment: string, name: string): string {
  const source = escaped(new URL(`embed.html#${fragment}`, studioAddress).href);
  const title = escaped(`log4net example: ${name}`);
  return `<iframe title="${title}" width="700" height="400" style="max-width: 100%; border: 0" loading="lazy" src="${source}"></iframe>`;
}
