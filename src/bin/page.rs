//! The wasm that Trunk builds for the site. `www/main.ts` hands it the page's editor.

// Links the library, and with it the exports.
use throughline as _;

fn main() {
    console_error_panic_hook::set_once();
}
