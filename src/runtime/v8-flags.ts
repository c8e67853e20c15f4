/** V8 rejects every code cache once a flag has changed, so call this as late as you can. */
export async function setV8Flags(flags: string): Promise<void> {
  // Inside Electron, V8's flags are the host's business.
  if (!process.versions.electron) (await import('node:v8')).setFlagsFromString(flags);
}
