export const UPDATE_STATES = ['current', 'outdated', 'changed-without-bump', 'unreachable', 'unknown'] as const;
export type UpdateState = (typeof UPDATE_STATES)[number];
