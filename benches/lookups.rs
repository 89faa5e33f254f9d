//! An `Interpolant` beside the crate `splines`. It prints rows of [work, peer, our µs, peer's µs] for `run.js`.

use splines::{Interpolation, Key, Spline};
use std::hint::black_box;
use std::time::Instant;
use throughline::Interpolator;

const KNOTS: usize = 1000;
const LOOKUPS: usize = 200_000;
const ROUNDS: usize = 9;

/// The microseconds of one lookup.
fn time(places: &[f64], lookup: impl Fn(f64) -> f64) -> f64 {
    let start = Instant::now();
    black_box(black_box(places).iter().map(|&x| lookup(x)).sum::<f64>());
    start.elapsed().as_secs_f64() * 1e6 / places.len() as f64
}

fn main() {
    let mut rng = fastrand::Rng::with_seed(1);
    let points: Vec<[f64; 2]> = (0..KNOTS).map(|i| [i as f64 + rng.f64() / 2.0, 500.0 * rng.f64()]).collect();
    // Its cubic is Catmull-Rom, which has no values in the first and last segments.
    let places: Vec<f64> = (0..LOOKUPS).map(|_| 2.0 + rng.f64() * (KNOTS - 4) as f64).collect();
    let theirs = Spline::from_iter(points.iter().map(|&[x, y]| Key::new(x, y, Interpolation::CatmullRom)));
    let ours = Interpolator::new().fit(&points).unwrap();

    let rounds =
        [(); ROUNDS].map(|()| [time(&places, |x| ours.at(x)), time(&places, |x| theirs.sample(x).unwrap())]);
    let [ours, theirs] = [0, 1].map(|side| {
        let mut times = rounds.map(|round| round[side]);
        times.sort_by(f64::total_cmp);
        times[ROUNDS / 2]
    });
    println!(r#"[["at, at random x, 1,000 knots", "splines, Catmull-Rom", {ours}, {theirs}]]"#);
}
