const MANY_SKILLS = 2000;

/** Where memory is plentiful, V8 lets garbage grow to four times what is in use. With many skills that is too much. */
export async function keepHeapSmall(skills: number): Promise<void> {
  if (skills < MANY_SKILLS) return;
  const { setFlagsFromString } = await import('node:v8');
  setFlagsFromString('--heap-growing-percent=40');
}
