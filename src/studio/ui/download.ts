const TIME_TO_START_A_DOWNLOAD = 60_000;

export function download(name: string, content: Uint8Array | string): void {
  const link = document.createElement('a');
  // With a text type, browsers add an extension of their own to the name.
  link.href = URL.createObjectURL(new Blob([content.slice()], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), TIME_TO_START_A_DOWNLOAD);
}
