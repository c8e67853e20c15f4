// A plugin sees a call's arguments as the model wrote them, where a number or a flag may be a string.

export function textIn(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) || undefined : undefined;
}

export function numberIn(value: unknown): number | undefined {
  const number = Number(textIn(value));
  return Number.isFinite(number) ? number : undefined;
}

export function flagIn(value: unknown): boolean {
  return String(value).trim().toLowerCase() === 'true';
}
