//! Inserting and removing knots gives what a fresh fit would, and says what it changed.

use crate::support::{test, *};

/// A spline beside the plain lists that the same edits are made to.
struct Twin<const D: usize> {
    spline: Spline<D>,
    points: Vec<[f64; D]>,
    settings: Vec<Knot>,
    plain: Options,
    gaps: Gaps,
}

#[derive(Clone, Copy, Debug)]
enum Edit<const D: usize> {
    Move(usize, [f64; D]),
    Insert(usize, [f64; D]),
    Remove(usize),
}

fn options_of(plain: &Options, settings: &[Knot]) -> Options {
    settings.iter().enumerate().fold(plain.clone(), |options, (i, knot)| options.at(i, knot.clone()))
}

/// Each segment's two control points, as bits so that a gap equals itself.
fn rows<const D: usize>(spline: &Spline<D>) -> Vec<[[u64; D]; 2]> {
    let ControlPoints { q, r } = spline.control_points();
    q.iter().zip(&r).map(|(q, r)| [q.map(f64::to_bits), r.map(f64::to_bits)]).collect()
}

#[track_caller]
fn same_numbers(actual: &[f64], expected: &[f64], tolerance: f64) {
    assert_eq!(actual.len(), expected.len());
    for (i, (a, e)) in actual.iter().zip(expected).enumerate() {
        assert!((a - e).abs() <= tolerance || (a.is_nan() && e.is_nan()), "at {i}: {a} is not {e}");
    }
}

impl<const D: usize> Twin<D> {
    fn new(points: Vec<[f64; D]>, settings: Vec<Knot>, plain: Options, gaps: Gaps) -> Self {
        let spline = Spline::with_gaps(&points, &options_of(&plain, &settings), gaps).unwrap();
        Self { spline, points, settings, plain, gaps }
    }

    /// Makes an edit, which must be refused exactly when a fresh fit would be. Says whether it was made.
    fn apply(&mut self, edit: Edit<D>) -> bool {
        let (mut points, mut settings) = (self.points.clone(), self.settings.clone());
        let mut expected = rows(&self.spline);
        let result = match edit {
            Edit::Move(index, point) => {
                points[index] = point;
                self.spline.move_knot(index, point)
            }
            Edit::Insert(index, point) => {
                points.insert(index, point);
                settings.insert(index, Knot::default());
                self.spline.insert_knot(index, point)
            }
            Edit::Remove(index) => {
                points.remove(index);
                settings.remove(index);
                self.spline.remove_knot(index)
            }
        };
        let fresh = Spline::with_gaps(&points, &options_of(&self.plain, &settings), self.gaps);
        assert_eq!(result.is_ok(), fresh.is_ok(), "{edit:?} on {:?}", self.points);
        let actual = rows(&self.spline);
        let (Ok(SegmentRange { from, to }), Ok(fresh)) = (result, fresh) else {
            assert_eq!(actual, expected);
            same_numbers(self.spline.points().as_flattened(), self.points.as_flattened(), 0.0);
            return false;
        };
        (self.points, self.settings) = (points, settings);

        if (from, to) != (0, actual.len()) {
            match edit {
                Edit::Insert(index, _) => expected.insert(index.min(expected.len()), [[0; D]; 2]),
                Edit::Remove(index) => _ = expected.remove(index.min(expected.len() - 1)),
                Edit::Move(..) => {}
            }
            let is_kept =
                |i: &usize| if from <= to { !(from..to).contains(i) } else { (to..from).contains(i) };
            assert!((0..actual.len()).filter(is_kept).all(|i| actual[i] == expected[i]), "{edit:?}");
        }
        same_numbers(self.spline.points().as_flattened(), self.points.as_flattened(), 0.0);
        let (ours, theirs) = (self.spline.control_points(), fresh.control_points());
        same_numbers(ours.q.as_flattened(), theirs.q.as_flattened(), 1e-8);
        same_numbers(ours.r.as_flattened(), theirs.r.as_flattened(), 1e-8);
        // Measuring after only some edits leaves the trees partly known for the next.
        if self.points.len() % 3 != 1 && fresh.at(0.0).is_ok() {
            same_numbers(&measures(&self.spline), &measures(&fresh), 1e-6);
        }
        true
    }
}

fn measures<const D: usize>(spline: &Spline<D>) -> Vec<f64> {
    let (length, count) = (spline.length(), spline.segment_count() as f64);
    let mut found = vec![length, spline.length_at(0.63 * count).unwrap()];
    found.extend([[50.0; D], [-20.0; D], [130.0; D]].map(|to| spline.nearest(to).unwrap().distance));
    found.extend(spline.sample(7).unwrap().as_flattened());
    found
}

/// Makes random edits with repeats, rings, gaps and differences of mere rounding. Gives the counts made and refused.
fn wander<const D: usize>(rng: &mut Rng, plain: &Options, gaps: Gaps, count: usize) -> [usize; 2] {
    let axis = plain.method.axis().map(|axis| axis as usize);
    let lift =
        |rng: &mut Rng, point: P| std::array::from_fn(|k| if k < 2 { point[k] } else { rng.f64() * 100.0 });
    let points: Vec<[f64; D]> =
        scatter(rng, count, plain).into_iter().map(|point| lift(rng, point)).collect();
    let setting = |_| match rng.u8(0..24) {
        0 => Knot::default().corner(true),
        1 => Knot::default().handle_out([3.0; D]),
        2 => Knot::default().smoothness(0.5),
        _ => Knot::default(),
    };
    let mut twin = Twin::new(points, (0..count).map(setting).collect(), plain.clone(), gaps);
    let mut counts = [0; 2];
    for round in 0..90 {
        let size = twin.points.len();
        let index = [0, size, rng.usize(0..=size), rng.usize(0..=size)][rng.usize(0..4)];
        let mut point: [f64; D] = std::array::from_fn(|_| rng.f64() * 100.0);
        let neighbour = |i: usize| twin.points.get(i).copied().filter(|point| !point[0].is_nan());
        let (before, after) = (neighbour(index.wrapping_sub(1)), neighbour(index));
        if let Some(k) = axis.filter(|_| rng.u8(0..8) > 0) {
            point[k] = match (before, after) {
                (Some(before), Some(after)) => (before[k] + after[k]) / 2.0,
                (Some(before), None) => before[k] + 20.0 * rng.f64(),
                (None, Some(after)) => after[k] - 20.0 * rng.f64(),
                (None, None) => point[k],
            };
        }
        let nudge = 1.0 + f64::EPSILON * f64::from(rng.i8(-12..=12));
        match (rng.u8(0..12), axis) {
            (0, _) => point = before.unwrap_or(point),
            (1, Some(k)) => point[k] = before.unwrap_or(point)[k] * nudge,
            (1, None) => point = neighbour(0).unwrap_or(point),
            (2, None) if plain.closed && index == size => {
                point = neighbour(0).unwrap_or(point).map(|v| v * nudge)
            }
            (3 | 4, _) if gaps == Gaps::Split => point = [f64::NAN; D],
            _ => {}
        }
        // The curve grows for a while and then shrinks, so that its storage does too.
        let edit = match rng.u8(0..6) {
            _ if size == 0 => Edit::Insert(0, point),
            0 => Edit::Move(index.min(size - 1), point),
            choice if (choice == 1) == (round < 40) => Edit::Remove(index.min(size - 1)),
            _ => Edit::Insert(index, point),
        };
        counts[usize::from(!twin.apply(edit))] += 1;
    }
    counts
}

#[test]
fn any_mix_of_edits_equals_a_fresh_fit_and_changes_only_its_range() {
    let (mut rng, mut made, mut refused) = (Rng::with_seed(50), 0, 0);
    for plain in every_kind() {
        for (count, gaps) in [(0, Gaps::Error), (4, Gaps::Split), (250, Gaps::Error), (150, Gaps::Split)] {
            let is_spatial = !matches!(plain.method, Method::Hobby { .. }) && rng.bool();
            let [a, b] = if is_spatial { wander::<3> } else { wander::<2> }(&mut rng, &plain, gaps, count);
            (made, refused) = (made + a, refused + b);
        }
    }
    assert!(made > 8000 && refused > 100, "{made} made and {refused} refused");
}

#[test]
fn an_insertion_or_a_removal_changes_a_small_window() {
    let points = scatter(&mut Rng::with_seed(51), 5000, &Options::default());
    let mut local = Spline::new(&points, &Options::new(Method::CATMULL_ROM)).unwrap();
    assert_eq!(local.insert_knot(100, [1.0, 2.0]), Ok(SegmentRange { from: 98, to: 102 }));
    assert_eq!(local.remove_knot(100), Ok(SegmentRange { from: 98, to: 101 }));
    assert_eq!(local.insert_knot(5000, [1.0, 2.0]), Ok(SegmentRange { from: 4998, to: 5000 }));
    assert_eq!(local.remove_knot(0), Ok(SegmentRange { from: 0, to: 1 }));
    let mut ring = Spline::new(&points, &Options::default().closed(true)).unwrap();
    let SegmentRange { from, to } = ring.insert_knot(5000, [1.0, 2.0]).unwrap();
    assert!((4968..5000).contains(&from) && (1..=32).contains(&to));
}

#[test]
fn a_far_knot_can_make_a_step_of_neighbours_elsewhere() {
    let mut points: Vec<P> = (0..300).map(|i| [f64::from(i), f64::from(i % 7)]).collect();
    points[11][0] = 10.0 + 1e-11;
    let mut twin = Twin::new(points, vec![Knot::default(); 300], Options::new(Method::MONOTONE), Gaps::Error);
    let apart = rows(&twin.spline)[9];
    assert!(twin.apply(Edit::Insert(300, [1e6, 0.0])));
    assert_ne!(rows(&twin.spline)[9], apart);
    // Out of order by that little, the two are a step only for as long as the far knot is there.
    assert!(twin.apply(Edit::Move(11, [10.0 - 1e-11, 4.0])));
    assert!(!twin.apply(Edit::Remove(300)));
}

#[test]
fn a_bad_index_or_point_is_refused() {
    let mut spline = Spline::new(&ARCH, &Options::default()).unwrap();
    assert!(matches!(spline.insert_knot(4, [0.0; 2]), Err(Error::Invalid { .. })));
    assert!(matches!(spline.remove_knot(3), Err(Error::NoSuchPoint { index: 3, count: 3, .. })));
    assert_eq!(spline.insert_knot(1, [f64::NAN, 0.0]), Err(Error::Missing { index: 1 }));
    assert_eq!(spline.insert_knot(1, [f64::INFINITY, 0.0]), Err(Error::TooLarge { index: 1 }));
    assert_eq!(spline.control_points(), fit(&ARCH, &Options::default()));
}
