// Which compiled code is opaque. WebAssembly is not, if all that it can call is harmless JavaScript that is read.
import path from 'node:path';
import { Glue } from '../../code/wasm/glue.js';
import { importedFunctions } from '../../code/wasm/imports.js';
import { type FindScript, whyUnconfined } from '../../code/wasm/reach.js';
import { readBytes, readText } from '../../system/files.js';
import { excerpt } from '../../system/text.js';
import { MAX_BYTES_A_REPORT, MAX_FILE_BYTES } from '../limits.js';
import { type Content, readContent } from './content.js';
import { walk } from './walk.js';

// How ELF, Windows and Mach-O programs start in base64, and how WebAssembly does.
const EMBEDDED_NATIVE = /(?<![\w+/])(?:f0VMR|TVqQAA|z\/rt\/)[\w+/\n]{200}/;
const EMBEDDED_WASM = /(?<![\w+/])AGFzbQ[\w+/\n]{200}/g;
const END_OF_BASE64 = /[^\w+/\n]|$/;
const JAVASCRIPT = /\.[cm]?[jt]s$/;
const TYPE_DECLARATIONS = /\.d\.[cm]?ts$/;
const MAY_LOAD = /\bWebAssembly\b|\.wasm\b/;
const ENDINGS = ['', '.js', '.cjs', '.mjs', '.ts'];
const MAX_MODULE_BYTES = 64 * 1024 * 1024;
const MAX_MODULES = 50;
const MAX_REASON = 160;

function loadsWebAssembly(glue: Glue): boolean {
  return (
    (!glue.isParsed && !TYPE_DECLARATIONS.test(glue.file)) ||
    glue.names.some(({ name }) => name === 'WebAssembly') ||
    [...glue.loads.values()].some((specifier) => specifier?.endsWith('.wasm'))
  );
}

/** The compiled code within one skill or plugin. Its scripts are parsed only once a module is met. */
export class Programs {
  private readonly boundary: string;
  private readonly parsed = new Map<string, Glue>();
  private scripts?: Set<string>;
  private loaders?: Glue[];
  private modulesLeft = MAX_MODULES;
  private charactersLeft = MAX_BYTES_A_REPORT;

  constructor(boundary: string) {
    this.boundary = boundary;
  }

  /** As `readContent`, but a module that can only compute is data, with nothing in it to read. */
  read(file: string): Content {
    const content = readContent(file);
    if (content.kind !== 'program' || !file.endsWith('.wasm')) return content;
    const bytes = readBytes(file, MAX_MODULE_BYTES);
    if (!bytes.ok) return content;
    const why = this.whyOpaque(file, bytes.value, this.allLoaders());
    return why ? { kind: 'program', reason: `is WebAssembly that ${why}`, canRun: true } : { kind: 'data', text: '' };
  }

  /** Why a program that a script holds in base64 is opaque. Completes a sentence that starts with the script's name. */
  embeddedIn(file: string, text: string): string | undefined {
    if (EMBEDDED_NATIVE.test(text)) return 'holds a compiled program in base64';
    for (const { index } of text.matchAll(EMBEDDED_WASM)) {
      const rest = text.slice(index);
      const own = JAVASCRIPT.test(file) ? this.parse(file) : undefined;
      const loaders = own && loadsWebAssembly(own) ? [own] : this.allLoaders();
      const why = this.whyOpaque(file, Buffer.from(rest.slice(0, rest.search(END_OF_BASE64)), 'base64'), loaders);
      if (why) return `holds WebAssembly in base64 that ${why}`;
    }
    return undefined;
  }

  private whyOpaque(file: string, bytes: Buffer, loaders: Glue[]): string | undefined {
    if (this.modulesLeft-- <= 0) return `is past the ${MAX_MODULES} modules that one report reads`;
    const imports = importedFunctions(bytes);
    if (!imports) return 'is malformed';
    const why = whyUnconfined(file, imports, loaders, this.findScript);
    if (why) return excerpt(why, MAX_REASON);
    return this.charactersLeft < 0 ? 'has more JavaScript beside it than one report reads' : undefined;
  }

  private allScripts(): Set<string> {
    this.scripts ??= new Set(walk(this.boundary, this.boundary).files.filter((file) => JAVASCRIPT.test(file)));
    return this.scripts;
  }

  /** Any of them could be the one that loads a given module, since the path may be computed. */
  private allLoaders(): Glue[] {
    this.loaders ??= [...this.allScripts()]
      .filter((file) => MAY_LOAD.test(readText(file, MAX_FILE_BYTES) ?? ''))
      .flatMap((file) => this.parse(file) ?? [])
      .filter(loadsWebAssembly);
    return this.loaders;
  }

  private readonly findScript: FindScript = (from, specifier) => {
    if (!specifier.startsWith('.')) return undefined;
    const named = path.resolve(path.dirname(from), specifier);
    const file = ENDINGS.map((ending) => named + ending).find((candidate) => this.allScripts().has(candidate));
    return file === undefined ? undefined : this.parse(file);
  };

  private parse(file: string): Glue | undefined {
    const text = this.parsed.has(file) || this.charactersLeft < 0 ? undefined : readText(file, MAX_FILE_BYTES);
    if (text !== undefined) {
      this.charactersLeft -= text.length;
      this.parsed.set(file, new Glue(file, text));
    }
    return this.parsed.get(file);
  }
}
