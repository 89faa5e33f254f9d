// The two steps of the build that rewrite what other tools made must refuse what they do not know.

import assert from "node:assert/strict";
import { test } from "node:test";
import binaryen from "binaryen";
import { withOneHost } from "../../scripts/build/glue.mjs";
import { shrink } from "../../scripts/build/shrink.mjs";

/** Shrinks a module of functions with these names, and gives for each whether it now traps. */
function emptied(...names) {
  const module = new binaryen.Module();
  for (const [i, name] of names.entries()) {
    module.addFunction(name, binaryen.none, binaryen.none, [], module.nop());
    module.addFunctionExport(name, `f${i}`);
  }
  binaryen.setDebugInfo(true);
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(shrink(module.emitBinary(), /./)));
  return names.map((_, i) => {
    try {
      exports[`f${i}`]();
      return false;
    } catch {
      return true;
    }
  });
}

const PANIC = "core[c5930c85a12de822]::panicking::panic_fmt";

test("shrinking empties the known panics, under either spelling of their hashes, and nothing else", () => {
  const panics = [PANIC, "core::option::unwrap_failed::h0123456789abcdef"];
  const others = ["throughline::parse::line_error", "<std[a5]::panicking::Payload as core[c5]::PanicPayload>::as_str"];
  assert.deepEqual(emptied(...panics, ...others), [true, true, false, false]);
});

test("shrinking stops at a stranger that is named like a panic, and at a module with no panic", () => {
  assert.throws(() => emptied(PANIC, "std[a5]::io::error::last_os_error"), /std::io::error::last_os_error is named/);
  assert.throws(() => emptied("main"), /found no panic/);
});

test("the glue keeps one host, and stops when it is laid out in another way", () => {
  assert.equal(withOneHost('  "host": host_exports,\n  "host": host_exports\n'), '  "host": host_exports\n');
  const strays = '"host": host_exports,\n"host": host_exports,\nother,\n"host": host_exports';
  for (const glue of ["", "host: a,\nhost: b", strays]) assert.throws(() => withOneHost(glue), /no longer lists/);
});
