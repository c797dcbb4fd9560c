export const REPAIR_KINDS = ['encoding', 'frontmatter', 'quoting', 'file-name', 'flat-file', 'folder'] as const;
export type RepairKind = (typeof REPAIR_KINDS)[number];

export type Change =
  | { action: 'edit'; path: string; before: Buffer; after: Buffer }
  /** `link` leaves `path` where it is, and makes `to` a link to it. `unlink` removes that link. */
  | { action: 'move' | 'link' | 'unlink'; path: string; to: string };

export interface Repair {
  kind: RepairKind;
  /** The id of the skill or plugin. */
  subject: string;
  summary: string;
  change: Change;
}

/** A repair that is called for, and is not safe to make. */
export interface Skipped {
  subject: string;
  reason: string;
}

export type Planned = Repair | Skipped;
