// What the cross-skill checks read.

/** A skill's file, or an instruction file such as CLAUDE.md. */
export interface Document {
  id: string;
  path: string;
  /** The whole file, so that line numbers hold. */
  text: string;
}

export interface Subject extends Document {
  /** A second name that invokes it. */
  alias?: string;
  plugin?: string;
  /** With `when_to_use`. */
  description: string;
  modelInvocable: boolean;
}
