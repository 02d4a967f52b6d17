/** Just enough of WebAssembly's binary format to write straight runs of vector code. */

/** Bytes of code, in any nesting. */
export type Code = number | readonly Code[];

/** A function with no result. Its parameters, all `i32`, are its first locals. */
export class Procedure {
  readonly #types: number[] = [];
  readonly #body: Code[] = [];

  constructor(readonly parameters: number) {}

  /** Adds a statement. */
  run(statement: Code): void {
    this.#body.push(statement);
  }

  /** Computes a value now, and gives the code that reads it again. */
  keep(value: Code, type: "i32" | "v128" = "v128"): Code {
    const index = this.parameters + this.#types.push(type === "i32" ? I32 : V128) - 1;
    this.run([value, 0x21, unsigned(index)]);
    return local(index);
  }

  get bytes(): Code {
    return sized([list(this.#types.map((type) => [1, type])), this.#body, END]);
  }
}

const [I32, V128, END] = [0x7f, 0x7b, 0x0b];

function unsigned(value: number): Code {
  return value < 128 ? value : [value & 127 | 128, unsigned(value >>> 7)];
}

function signed(value: number): Code {
  return value >= -64 && value < 64 ? value & 127 : [value & 127 | 128, signed(value >> 7)];
}

function flatten(code: Code, bytes: number[] = []): number[] {
  if (typeof code === "number") bytes.push(code);
  else for (const part of code) flatten(part, bytes);
  return bytes;
}

function sized(code: Code): Code {
  const bytes = flatten(code);
  return [unsigned(bytes.length), bytes];
}

function list(items: readonly Code[]): Code {
  return [unsigned(items.length), items];
}

function name(text: string): Code {
  return list([...new TextEncoder().encode(text)]);
}

function operator(...opcode: Code[]): (...operands: Code[]) => Code {
  return (...operands) => [operands, opcode];
}

/** An access to a fixed address, to which `index` is added. V8 checks the bounds only if it is given. */
function access(...opcode: Code[]): (address: number, index?: Code, ...value: Code[]) => Code {
  return (address, index = i32.of(0), ...value) => [index, value, opcode, 0, unsigned(address)];
}

/** Reads a parameter or another local. */
export function local(index: number): Code {
  return [0x20, unsigned(index)];
}

/** Instructions on 32-bit integers. */
export const i32 = {
  of: (value: number): Code => [0x41, signed(value | 0)],
  load: access(0x28),
  add: operator(0x6a),
  multiply: operator(0x6c),
  below: operator(0x49),
  /** The first operand if the third is not 0, else the second. */
  select: operator(0x1b),
} as const;

const vector = (opcode: number): Code => [0xfd, unsigned(opcode)];
const store = access(vector(11));

/** Instructions on vectors of four 32-bit lanes, or of two 64-bit ones where they are `wide`. */
export const v128 = {
  of: (
    ...lanes: number[]
  ): Code => [vector(12), [...new Uint8Array(Int32Array.from(lanes).buffer)]],
  load: access(vector(0)),
  loadSplat: access(vector(9)),
  store: (address: number, value: Code, index?: Code): Code => store(address, index, value),
  splat: operator(vector(17)),
  shuffle: (value: Code, ...lanes: number[]): Code => [
    [value, value, vector(13)],
    lanes.map((lane) => [0, 1, 2, 3].map((byte) => 4 * lane + byte)),
  ],
  /** Signed. A lane is all ones where it holds. */
  above: operator(vector(59)),
  and: operator(vector(78)),
  or: operator(vector(80)),
  shiftRight: operator(vector(173)),
  add: operator(vector(174)),
  subtract: operator(vector(177)),
  addWide: operator(vector(206)),
  /** The wide products of the first two lanes, and of the last two. */
  signedProducts: [operator(vector(220)), operator(vector(221))],
  unsignedProducts: [operator(vector(222)), operator(vector(223))],
} as const;

/** Compiles procedures for a shared memory of at least `bytes`, into a table from its place 1. */
export function load(
  procedures: readonly Procedure[],
  memory: WebAssembly.Memory,
  bytes: number,
): WebAssembly.Table {
  const indices = list(procedures.map((_, index) => unsigned(index)));
  const memoryType = [2, 3, unsigned(Math.ceil(bytes / 65536)), unsigned(65536)];
  const tableType = [1, 0x70, 0, unsigned(procedures.length)];
  const sections: [number, Code][] = [
    [1, list(procedures.map(({ parameters }) => [0x60, list(Array(parameters).fill(I32)), 0]))],
    [2, list([[name("env"), name("memory"), memoryType], [name("env"), name("table"), tableType]])],
    [3, indices],
    [9, list([[0, i32.of(1), END, indices]])],
    [10, list(procedures.map((procedure) => procedure.bytes))],
  ];
  const header = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  const binary = flatten([header, sections.map(([id, body]) => [id, sized(body)])]);
  const table = new WebAssembly.Table({ element: "anyfunc", initial: 1 + procedures.length });
  new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.from(binary)), {
    env: { memory, table },
  });
  return table;
}
