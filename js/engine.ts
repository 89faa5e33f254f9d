// Runs the library's wasm. `src/bindings/host.rs` has the other side of every import.

import * as maths from "./maths.js";
import { type InlineModule, instantiate, isOutgrown } from "./module.js";
import { type Storage, storageImports } from "./spline-storage.js";
import type { PathContext } from "./types.js";
import { type Decoder, decoderOf } from "./utf8.js";

export { copy } from "./arrays.js";

/** Wasm memory never shrinks, so an instance that has grown past this is left to the garbage collector. */
const MAX_HELD = 32_000_000;

/** Takes what one call sends back. A call uses only the members that it needs. */
export interface Receiver {
  allocate?(length: number): void;
  numbers?(channel: number, memory: Float64Array, start: number, length: number): void;
  context?: PathContext;
  /** The arrays of the spline that the call is about. */
  storage?: Storage;
}

interface Exports {
  memory: WebAssembly.Memory;
  reserve_numbers(length: number): number;
}

const NO_RECEIVER: Receiver = {};

/** Draws `count` segments, whose control points and ends start at `q`, `r` and `to`. */
function drawCurves(context: PathContext, from: Float64Array, q: number, r: number, to: number, count: number): void {
  for (let i = 0; i < 2 * count; i += 2) {
    context.bezierCurveTo(from[q + i], from[q + i + 1], from[r + i], from[r + i + 1], from[to + i], from[to + i + 1]);
  }
}

/** One wasm instance, used by one call at a time. */
export class Engine<Wasm extends Exports = Exports> {
  readonly wasm: Wasm;
  /** True from `begin` until the export returns. If an exception left it so, the instance is unsafe to reuse. */
  running = false;
  #receiver = NO_RECEIVER;
  #text = "";
  #view = new Float64Array(0);
  #decode!: Decoder;

  constructor(source: InlineModule) {
    const host = {
      ...maths,
      ...storageImports(this),
      text: (start: number, length: number, isAscii: number) => {
        this.#refresh();
        const piece = this.#decode(start >>> 0, (start >>> 0) + length, isAscii !== 0);
        try {
          this.#text += piece;
        } catch {
          throw new RangeError("the text is longer than a string can hold: use fewer points or digits");
        }
      },
      numbers: (channel: number, start: number, length: number) => {
        this.#expecting("numbers").numbers(channel, this.memory, start >>> 3, length);
      },
      allocate: (length: number) => {
        this.#expecting("allocate").allocate(length);
      },
      draw: (verb: number, q: number, r: number, to: number, count: number) => {
        const context = this.#receiver.context as PathContext;
        const { memory } = this;
        const at = to >>> 3;
        if (verb === 2) drawCurves(context, memory, q >>> 3, r >>> 3, at, count);
        else if (verb === 0) context.moveTo(memory[at], memory[at + 1]);
        else if (verb === 1) context.lineTo(memory[at], memory[at + 1]);
        else context.closePath();
      },
    };
    this.wasm = instantiate(source, host) as Wasm;
  }

  /** The receiver, which must be ready for what the call is sending. */
  #expecting(member: keyof Receiver): Required<Receiver> {
    if (!this.#receiver[member]) throw new Error(`the call's receiver has no ${member}`);
    return this.#receiver as Required<Receiver>;
  }

  /** The arrays of the spline that the present call is about. */
  get storage(): Storage {
    return this.#receiver.storage as Storage;
  }

  /** All of wasm memory. */
  get memory(): Float64Array {
    this.#refresh();
    return this.#view;
  }

  #refresh(): void {
    if (!isOutgrown(this.#view, this.wasm.memory)) return;
    this.#view = new Float64Array(this.wasm.memory.buffer);
    this.#decode = decoderOf(this.wasm.memory.buffer);
  }

  /** Gives the exports, to call one and pass its status to `finish`. */
  begin(receiver = NO_RECEIVER): Wasm {
    this.running = true;
    this.#receiver = receiver;
    return this.wasm;
  }

  /** Gives the text that the call sent, or throws it if the call failed. */
  finish(status: number): string {
    const text = this.#text;
    this.running = false;
    this.#text = "";
    this.#receiver = NO_RECEIVER;
    if (status !== 0) throw status === 1 ? new TypeError(text) : new RangeError(text);
    return text;
  }
}

/** Lends out a module's instance. A call made from inside another, by a getter or a context, gets its own. */
export class Pool<Wasm extends Exports> {
  readonly #source: InlineModule;
  #idle: Engine<Wasm> | undefined;

  constructor(source: InlineModule) {
    this.#source = source;
  }

  use<T>(work: (engine: Engine<Wasm>) => T): T {
    const engine = this.#idle ?? new Engine<Wasm>(this.#source);
    this.#idle = undefined;
    try {
      return work(engine);
    } finally {
      if (!engine.running && engine.memory.length * 8 <= MAX_HELD) this.#idle = engine;
    }
  }
}

/** Puts these bytes, one after another, where the engine's next call reads its text. */
export function sendBytes(
  engine: Engine<Exports & { reserve_bytes(length: number): number }>,
  parts: Uint8Array[],
): void {
  let at = engine.wasm.reserve_bytes(parts.reduce((length, part) => length + part.length, 0)) >>> 0;
  for (const part of parts) {
    new Uint8Array(engine.wasm.memory.buffer).set(part, at);
    at += part.length;
  }
}
