/** Saves a file under a name made from its title. */
export function download(content: Blob, title: string, extension: string): void {
  const link = document.createElement('a');
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['tidemark'];
  link.download = `${words.join('-').slice(0, 120)}.${extension}`;
  link.href = URL.createObjectURL(content);
  link.click();
  // Safari reads the address only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(link.href), 10_000);
}
