//! Reads points from a file, and prints an SVG of the curve through them:
//! `cargo run --example file_to_svg points.csv > curve.svg`.

use std::error::Error;
use std::process::ExitCode;
use throughline::{Gaps, Method, Options, SvgOptions, parse_points, to_svg};

fn draw() -> Result<String, Box<dyn Error>> {
    let name = std::env::args().nth(1).ok_or("give the name of a file of points")?;
    let points = parse_points(std::fs::read(name)?, None)?;
    let mut svg = SvgOptions::default();
    svg.path = svg.path.gaps(Gaps::Split);
    Ok(to_svg(&points, &Options::new(Method::CATMULL_ROM), &svg)?)
}

fn main() -> ExitCode {
    match draw() {
        Ok(svg) => {
            print!("{svg}");
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}
