export const FAULT_KINDS = [
  'record-without-folder',
  'project-gone',
  'folder-without-record',
  'leftover',
  'old-cache',
] as const;
export type FaultKind = (typeof FAULT_KINDS)[number];
