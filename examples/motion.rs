//! Moves along a curve at a constant speed, and prints the place and heading at each step:
//! `cargo run --example motion`.

use throughline::{Error, Method, Options, Spline};

const STEPS: u32 = 10;

fn main() -> Result<(), Error> {
    let waypoints = [[60.0, 60.0], [220.0, 300.0], [420.0, 300.0], [700.0, 240.0]];
    let track = Spline::new(&waypoints, &Options::new(Method::CATMULL_ROM))?;
    for step in 0..=STEPS {
        let place = track.at_length(track.length() * f64::from(step) / f64::from(STEPS))?;
        let heading = place.tangent[1].atan2(place.tangent[0]).to_degrees();
        println!("({:5.1}, {:5.1}) heading {heading:5.1}°", place.x, place.y);
    }
    Ok(())
}
