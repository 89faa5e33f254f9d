//! Numbers from SciPy, MetaPost and d3-shape, and closed forms.

use crate::support::{test, *};
use serde_json::Value;

pub fn numbers(value: &Value) -> Vec<f64> {
    match value {
        Value::Array(items) => items.iter().flat_map(numbers).collect(),
        number => vec![number.as_f64().unwrap()],
    }
}

pub fn options(json: &Value) -> Options {
    let number = |value: &Value, default| value.as_f64().unwrap_or(default);
    let axis = json["axis"].as_str().map(|name| if name == "y" { Axis::Y } else { Axis::X });
    let method = match (json["method"].as_str().unwrap_or("natural"), axis) {
        ("natural", None) => Method::Natural { alpha: number(&json["alpha"], 0.0) },
        ("natural", Some(axis)) => Method::NaturalAlong { axis },
        ("catmull-rom", _) => Method::CatmullRom { alpha: number(&json["alpha"], 0.5) },
        ("spencer", _) => Method::Spencer { tension: number(&json["tension"], 0.4) },
        ("monotone", _) => Method::Monotone { axis: axis.unwrap_or(Axis::X) },
        ("hobby", _) => Method::Hobby { tension: number(&json["tension"], 1.0) },
        (other, _) => panic!("unknown method {other}"),
    };
    let mut options =
        Options::new(method).closed(json["closed"] == true).smoothness(number(&json["smoothness"], 1.0));
    for (index, json) in json["at"].as_object().into_iter().flatten() {
        let mut knot =
            Knot::default().corner(json["corner"] == true).smoothness(number(&json["smoothness"], 1.0));
        (knot.handle_in, knot.handle_out) =
            (json.get("handleIn").map(numbers), json.get("handleOut").map(numbers));
        options = options.at(index.parse().unwrap(), knot);
    }
    options
}

#[test]
fn all_72_reference_curves_match() {
    let cases: Vec<Value> = serde_json::from_str(include_str!("../fixtures/reference-curves.json")).unwrap();
    assert_eq!(cases.len(), 72);
    for case in &cases {
        let (points, dimensions) = (numbers(&case["points"]), numbers(&case["points"][0]).len());
        let (mut q, mut r) = (vec![0.0; points.len()], vec![0.0; points.len()]);
        let count =
            control_points_into(&points, dimensions, &options(&case["options"]), &mut q, &mut r).unwrap();
        for (actual, expected) in [(q, numbers(&case["Q"])), (r, numbers(&case["R"]))] {
            assert_eq!(count * dimensions, expected.len());
            for (i, (actual, expected)) in actual.iter().zip(expected).enumerate() {
                let axis = || points.iter().copied().skip(i % dimensions).step_by(dimensions);
                let extent = axis().fold(f64::MIN, f64::max) - axis().fold(f64::MAX, f64::min);
                assert!((actual - expected).abs() <= 1e-9 * extent, "{} {}", case["name"], case["options"]);
            }
        }
    }
}

#[test]
fn two_knots_are_joined_at_thirds_by_every_method() {
    for method in METHODS {
        let controls = fit(&[[0.0, 0.0], [6.0, 3.0]], &Options::new(method));
        assert_eq!((controls.q, controls.r), (vec![[2.0, 1.0]], vec![[4.0, 2.0]]));
    }
}

#[test]
fn the_ring_has_its_known_controls() {
    let controls = fit(&RING, &Options::default().closed(true));
    all_near(&[controls.q[0], controls.r[0]], &[[3.0, 1.5], [1.5, 3.0]], 1e-14);
}

#[test]
fn hobby_rounds_a_square_into_the_bezier_circle() {
    let controls = fit(&RING, &Options::new(Method::HOBBY).closed(true));
    all_near(&controls.q[..1], &[[3.0, 4.0 * (2f64.sqrt() - 1.0)]], 1e-14);
}

#[test]
fn the_vector_solver_equals_the_scalar_one() {
    // Only 2-D points take the vector solver, so a third coordinate selects the other.
    let mut rng = Rng::with_seed(1);
    for count in (0..90).chain([2048, 2049, 2050, 4200]) {
        let points = scatter(&mut rng, count, &Options::default());
        let lifted: Vec<[f64; 3]> = points.iter().map(|&[x, y]| [x, y, 0.0]).collect();
        let scalar = control_points(&lifted, &Options::default()).unwrap();
        let flatten = |points: Vec<[f64; 3]>| points.iter().map(|&[x, y, _]| [x, y]).collect();
        let scalar = ControlPoints { q: flatten(scalar.q), r: flatten(scalar.r) };
        same_curve(&fit(&points, &Options::default()), &scalar, 1e-12);
    }
}
