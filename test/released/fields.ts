function typeOf(value: unknown): string {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'array' : typeof value;
}

/** Each field's path and type, as ".skills[].id: string". The items of a list share a path. */
export function fieldsOf(value: unknown, at = ''): string[] {
  const inner = Object.entries(typeof value === 'object' ? (value ?? {}) : {}).flatMap(([key, item]) =>
    fieldsOf(item, Array.isArray(value) ? `${at}[]` : `${at}.${key}`),
  );
  return [...new Set([...(at ? [`${at}: ${typeOf(value)}`] : []), ...inner])];
}

/** What a release had and today lacks. Additions are allowed. */
export function lost(released: string[], today: string[]): string[] {
  const kept = new Set(today);
  return released.filter((item) => !kept.has(item));
}
