//! Working in steps, which only the crate can do. `tests/rust/simplify.rs` tests the results.

use super::Simplifier;

#[test]
fn small_steps_give_the_same_result_and_steady_progress() {
    let flower = |i: u32, creases: f64| {
        let angle = f64::from(i) * std::f64::consts::TAU / 4000.0;
        let radius = 200.0 + 30.0 * (17.0 * angle).sin() + creases * (2.0 * angle).sin().abs();
        [radius * angle.cos(), radius * angle.sin()]
    };
    for (closed, creases) in [(false, 0.0), (true, 0.0), (true, 900.0)] {
        let points: Vec<_> = (0..4000).map(|i| flower(i, creases)).collect();
        let options = Simplifier::new().tolerance(0.5).closed(closed);
        let mut job = options.start(&points).unwrap();
        let mut shares = vec![job.progress()];
        while !job.advance(0) {
            shares.push(job.progress());
        }
        shares.push(job.progress());
        assert_eq!((shares[0], shares[shares.len() - 1]), (0.0, 1.0));
        assert!(
            shares.windows(2).all(|pair| (0.0..0.1).contains(&(pair[1] - pair[0] + 1e-12))),
            "{shares:?}"
        );
        assert_eq!(job.finish(), options.fit(&points).unwrap());
    }
}
