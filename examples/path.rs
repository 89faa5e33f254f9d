//! Prints path data for a loop with one corner: `cargo run --example path`.

use throughline::{Error, Knot, Method, Options, PathOptions, svg_path, to_points};

fn main() -> Result<(), Error> {
    let points = to_points([(100, 10), (160, 130), (100, 190), (40, 130)]);
    let teardrop = Options::new(Method::HOBBY).closed(true).at(0, Knot::default().corner(true));
    println!("{}", svg_path(&points, &teardrop, &PathOptions::default().digits(Some(1)))?);
    Ok(())
}
