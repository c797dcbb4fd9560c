import type { IgnoreFlags } from '../doctor/ignore-list.js';
import type { ApprovalFlags, GlobalOptions } from '../options.js';

/** The flags of all the `publish` commands. The wizard takes most of them. */
export interface PublishOptions extends GlobalOptions, ApprovalFlags, IgnoreFlags {
  plugin?: string;
  out?: string;
  name?: string;
  description?: string;
  author?: string;
  license?: string;
  move?: boolean;
  watermark?: boolean;
  repo?: string;
  public?: boolean;
  private?: boolean;
  remote?: string;
  ssh?: boolean;
  page?: boolean;
  format?: string;
  bump?: string;
  title?: string;
  branch?: string;
  base?: string;
  pin?: boolean;
}
