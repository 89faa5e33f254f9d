//! Seeded sweeps of stacks, with many zeros and uneven x.

use crate::support::{test, *};

/// Every point that a path is given, in order.
#[derive(Default)]
struct Polygon(Vec<P>);

impl PathSink for Polygon {
    fn move_to(&mut self, to: P) {
        self.0.push(to);
    }

    fn line_to(&mut self, to: P) {
        self.0.push(to);
    }

    fn curve_to(&mut self, q: P, r: P, to: P) {
        self.0.extend([q, r, to]);
    }

    fn close(&mut self) {}
}

type Ranges = Vec<Vec<[f64; 2]>>;

/// The control polygon of the low and then the high edge of each layer.
fn edges(x: &[f64], layers: &Ranges) -> Vec<Vec<P>> {
    let layers: Vec<Layer> = layers.iter().map(|ranges| Layer::Ranges(ranges)).collect();
    let both = |layer: StackLayer| {
        let mut outline = Polygon::default();
        layer.trace_area(&mut outline);
        let (high, low) = outline.0.split_at(outline.0.len() / 2);
        [low.iter().rev().copied().collect(), high.to_vec()]
    };
    Stack::new(x, &layers).unwrap().layers().flat_map(both).collect()
}

/// The same edges, each fitted by itself.
fn plain_edges(x: &[f64], layers: &Ranges) -> Vec<Vec<P>> {
    let edge = |ranges: &[[f64; 2]], side: usize| {
        let points: Vec<P> = x.iter().zip(ranges).map(|(x, range)| [*x, range[side]]).collect();
        let mut polygon = Polygon::default();
        trace_path(&mut polygon, &points, &Options::new(Method::MONOTONE), Gaps::Error).unwrap();
        polygon.0
    };
    layers.iter().flat_map(|ranges| [edge(ranges, 0), edge(ranges, 1)]).collect()
}

/// Whether, on some segment, two edges are in order at both knots but not at control point `control`. Edges that
/// meet at both knots are in order both ways, so a seam counts too.
fn cross_at(edges: &[Vec<P>], control: usize, tolerance: f64) -> bool {
    let start = control / 3 * 3;
    let is_wrong = |lower: &[P], upper: &[P]| {
        [start, start + 3].iter().all(|&knot| lower[knot][1] <= upper[knot][1])
            && lower[control][1] > upper[control][1] + tolerance
    };
    edges.iter().any(|lower| edges.iter().any(|upper| is_wrong(lower, upper)))
}

fn uneven(rng: &mut Rng, count: usize) -> Vec<f64> {
    let (mut x, direction) = (0.0, if rng.bool() { 1.0 } else { -1.0 });
    let next = |_| {
        x += direction * 10f64.powf(3.0 * rng.f64());
        x
    };
    (0..count).map(next).collect()
}

/// Kind 0 stacks from 0, kind 1 from a wandering baseline, kind 2 with negative values too, and kind 3 diverges as
/// d3's offset of that name does. Kind 4 is unrelated bands of small whole numbers, so that many edges tie.
fn random_layers(rng: &mut Rng, kind: usize, count: usize, depth: usize) -> Ranges {
    let mut layers = vec![Vec::new(); depth];
    for _ in 0..count {
        let (mut above, mut below) = (if kind == 1 { -200.0 * rng.f64() } else { 0.0 }, 0.0);
        for layer in &mut layers {
            let shift = if kind > 1 { 0.3 } else { 0.0 };
            let value = if rng.f64() < 0.3 { 0.0 } else { 100.0 * (rng.f64() - shift) };
            let grow = |total: &mut f64| [std::mem::replace(total, *total + value), *total];
            layer.push(match kind {
                4 => [f64::from(rng.u8(0..4)), f64::from(rng.u8(0..6))],
                3 if value == 0.0 => [0.0; 2],
                3 if value < 0.0 => grow(&mut below),
                _ => grow(&mut above),
            });
        }
    }
    layers
}

#[test]
fn nothing_crosses_overshoots_or_parts_and_safe_knots_keep_their_plain_slopes() {
    let (mut rng, mut unsafe_stacks, mut safe_knots) = (Rng::with_seed(90), 0, 0);
    for round in 0..2000 {
        let (count, depth) = (rng.usize(3..14), rng.usize(1..8));
        let (x, layers) = (uneven(&mut rng, count), random_layers(&mut rng, round % 5, count, depth));
        let (edges, plain) = (edges(&x, &layers), plain_edges(&x, &layers));
        let mut is_safe = true;
        for knot in (0..count).map(|knot| 3 * knot) {
            let controls = [knot.wrapping_sub(1), knot + 1].into_iter().filter(|&at| at < 3 * count - 2);
            let is_safe_here = controls.clone().all(|at| !cross_at(&plain, at, 0.0));
            (is_safe, safe_knots) = (is_safe && is_safe_here, safe_knots + usize::from(is_safe_here));
            for at in controls {
                assert!(!cross_at(&edges, at, 1e-10), "{x:?} {layers:?}");
                for (edge, plain) in edges.iter().zip(&plain) {
                    let [a, b] = [edge[at / 3 * 3][1], edge[at / 3 * 3 + 3][1]];
                    assert!((a.min(b)..=a.max(b)).contains(&edge[at][1]), "{x:?} {layers:?}");
                    assert_eq!((edge[knot], edge[at][0]), (plain[knot], plain[at][0]));
                    assert!(!is_safe_here || distance(edge[at], plain[at]) < 1e-9, "{x:?} {layers:?}");
                }
            }
        }
        for (edge, knot) in edges.iter().flat_map(|edge| (1..count - 1).map(move |knot| (edge, 3 * knot))) {
            let slope = |to: P| (to[1] - edge[knot][1]) / (to[0] - edge[knot][0]);
            near(slope(edge[knot - 1]), slope(edge[knot + 1]), 1e-8);
        }
        unsafe_stacks += usize::from(!is_safe);
    }
    assert!(unsafe_stacks > 1200 && safe_knots > 3000, "{unsafe_stacks} {safe_knots}");
}

#[test]
fn neighbours_share_one_curve_whatever_the_order_of_the_layers() {
    let mut rng = Rng::with_seed(91);
    for round in 0..300 {
        let depth = if round < 3 { 150 } else { 6 };
        let (x, mut layers) = (uneven(&mut rng, 9), random_layers(&mut rng, round % 3, 9, depth));
        let mut expected = edges(&x, &layers);
        assert!(expected[1..].as_chunks().0.iter().all(|[high, low]| high == low));
        let (a, b) = (rng.usize(0..depth), rng.usize(0..depth));
        layers.swap(a, b);
        expected.as_chunks_mut::<2>().0.swap(a, b);
        for (edge, expected) in edges(&x, &layers).iter().zip(&expected) {
            all_near(edge, expected, 1e-9);
        }
    }
}

#[test]
fn edges_that_differ_only_by_rounding_leave_no_seam() {
    let mut rng = Rng::with_seed(92);
    for _ in 0..200 {
        let (x, mut layers) = (uneven(&mut rng, 9), random_layers(&mut rng, 0, 9, 5));
        for [low, high] in layers.iter_mut().flatten() {
            *low = *high - (*high - *low) * 0.1 * 10.0;
        }
        for [high, low] in edges(&x, &layers)[1..].as_chunks().0 {
            all_near(high, low, 1e-9);
        }
    }
}

#[test]
fn any_scale_and_any_steps_give_finite_edges_in_order() {
    let (mut rng, scales) = (Rng::with_seed(93), [1e-320, 1e-200, 1.0, 1e95]);
    for round in 0..400 {
        let (x_scale, y_scale) = (scales[rng.usize(0..4)], scales[rng.usize(0..4)]);
        let mut x: Vec<f64> = uneven(&mut rng, 8).iter().map(|x| x * x_scale).collect();
        let step = rng.usize(1..8);
        x[step] = x[step - 1];
        let mut layers = random_layers(&mut rng, round % 5, 8, 4);
        layers.iter_mut().flatten().flatten().for_each(|height| *height *= y_scale);
        let edges = edges(&x, &layers);
        assert!(edges.iter().flatten().flatten().all(|v| v.is_finite()));
        // Subnormal numbers have too few digits for more than that.
        let is_precise = x_scale > 1e-300 && y_scale > 1e-300;
        assert!(!is_precise || (0..21).all(|at| !cross_at(&edges, at, 1e-10 * y_scale)), "{x:?} {layers:?}");
    }
}

#[test]
fn a_layer_draws_its_top_alone_or_sideways() {
    let stack =
        Stack::new(&[0.0, 6.0], &[Layer::Values(&[1.0, f64::NAN]), Layer::Values(&[2.0, 2.0])]).unwrap();
    assert_eq!(stack.svg_paths(&PathOptions::default()).unwrap(), ["M0,1L6,0L6,0L0,0Z", "M0,3L6,2L6,0L0,1Z"]);
    let mut top = Polygon::default();
    stack.layers().last().unwrap().along(Axis::Y).trace_top(&mut top);
    assert_eq!(top.0, [[3.0, 0.0], [2.0, 6.0]]);
}

#[test]
fn refusals_name_their_cause() {
    let (x, nan) = ([0.0, 1.0, 2.0], f64::NAN);
    let refusal = |x: &[f64], layer: Layer| Stack::new(x, &[Layer::Values(&[0.0; 3]), layer]).unwrap_err();
    assert_eq!(refusal(&[0.0, 2.0, 1.0], Layer::Values(&x)), StackError::Unsorted { index: 2 });
    assert_eq!(refusal(&[0.0, nan, 1.0], Layer::Values(&x)), StackError::InvalidX { index: 1 });
    assert_eq!(
        refusal(&x, Layer::Values(&x[1..])),
        StackError::WrongLength { layer: 1, length: 2, expected: 3 }
    );
    assert_eq!(refusal(&x, Layer::Values(&[0.0, 0.0, 2e100])), StackError::TooLarge { layer: 1, index: 2 });
    assert_eq!(refusal(&x, Layer::Ranges(&[[nan; 2]; 3])), StackError::Missing { layer: 1, index: 0 });
    assert_eq!(refusal(&vec![0.0; MAX_POINTS / 2 + 1], Layer::Values(&x)), StackError::TooManyEntries);
}
