// The import section of a WebAssembly module, read from its bytes. The module is never compiled or instantiated.

export interface WasmImport {
  module: string;
  name: string;
}

/** `\0asm`, and version 1. A component has another version. */
const HEADER = '0061736d01000000';
const [IMPORT_SECTION, LAST_SECTION] = [2, 13];
const [FUNCTION, TABLE, MEMORY, GLOBAL, TAG] = [0, 1, 2, 3, 4];
/** The two value types that a heap type follows. */
const TYPED_REFERENCES = [0x63, 0x64];
const MAX_NUMBER_BYTES = 10;
/** V8 refuses a module with more. */
const MAX_IMPORTS = 100_000;

/** Throws a RangeError at anything that is malformed. */
class Reader {
  private readonly bytes: Buffer;
  private at = 0;

  constructor(bytes: Buffer) {
    this.bytes = bytes;
  }

  get isDone(): boolean {
    return this.at === this.bytes.length;
  }

  byte(): number {
    return this.bytes.readUInt8(this.at++);
  }

  /** LEB128: seven bits a byte, lowest first. */
  number(): number {
    let value = 0;
    for (let index = 0; index < MAX_NUMBER_BYTES; index++) {
      const byte = this.byte();
      value += (byte & 0x7f) * 128 ** index;
      if (byte < 0x80) return value;
    }
    throw new RangeError('A number has no end.');
  }

  /** A length, and that many bytes. */
  sized(): Buffer {
    const length = this.number();
    this.at += length;
    if (this.at > this.bytes.length) throw new RangeError('It is cut short.');
    return this.bytes.subarray(this.at - length, this.at);
  }
}

function skipType(kind: number, reader: Reader): void {
  if (kind > TAG) throw new RangeError('An import is of no known kind.');
  if ((kind === TABLE || kind === GLOBAL) && TYPED_REFERENCES.includes(reader.byte())) reader.number();
  if (kind === TABLE || kind === MEMORY) {
    const hasMaximum = (reader.byte() & 1) === 1;
    if (hasMaximum) reader.number();
  }
  if (kind === TAG) reader.byte();
  reader.number();
}

function functionsIn(section: Reader): WasmImport[] {
  const functions: WasmImport[] = [];
  const total = section.number();
  if (total > MAX_IMPORTS) throw new RangeError('It has too many imports.');
  for (let index = 0; index < total; index++) {
    const [module, name, kind] = [section.sized().toString(), section.sized().toString(), section.byte()];
    skipType(kind, section);
    if (kind === FUNCTION) functions.push({ module, name });
  }
  if (!section.isDone) throw new RangeError('The import section holds more than it counts.');
  return functions;
}

/** The functions that it imports, which are all that it can call outside itself. Undefined if it is malformed. */
export function importedFunctions(bytes: Buffer): WasmImport[] | undefined {
  if (bytes.toString('hex', 0, HEADER.length / 2) !== HEADER) return undefined;
  const reader = new Reader(bytes.subarray(HEADER.length / 2));
  let functions: WasmImport[] | undefined;
  try {
    while (!reader.isDone) {
      const [id, content] = [reader.byte(), reader.sized()];
      if (id > LAST_SECTION || (id === IMPORT_SECTION && functions)) return undefined;
      if (id === IMPORT_SECTION) functions = functionsIn(new Reader(content));
    }
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
  return functions ?? [];
}
