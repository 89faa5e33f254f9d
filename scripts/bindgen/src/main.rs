//! Does what `wasm-bindgen --target=web` does. That program comes with a test runner, a web server and a TLS
//! library, which double the time that it takes to compile.

use std::error::Error;
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let args: Vec<String> = std::env::args().skip(1).collect();
    match &args[..] {
        [flag] if flag == "--version" => println!("throughline-bindgen {}", env!("CARGO_PKG_VERSION")),
        [wasm, folder, name] => {
            Bindgen::new().input_path(wasm).out_name(name).web(true)?.typescript(true).generate(folder)?
        }
        _ => return Err("usage: throughline-bindgen INPUT.wasm OUTPUT_FOLDER OUTPUT_NAME".into()),
    }
    Ok(())
}
