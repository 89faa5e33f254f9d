//! Points from and to other types, options as JSON, and the names in errors.

use crate::support::{test, *};

#[test]
fn tuples_small_numbers_and_kurbo_points_become_points() {
    assert_eq!(to_points([(0, 0.0), (3, 3.0), (6, 0.0)]), ARCH);
    assert_eq!(to_points(ARCH.map(|point| point.map(|v| v as f32)).iter()), ARCH);
    assert_eq!(to_points(ARCH.map(|[x, y]| kurbo::Point::new(x, y))), ARCH);
    assert_eq!(to_points([(1u8, 2f32, 3.0)]), [[1.0, 2.0, 3.0]]);
}

#[test]
fn points_become_tuples_small_numbers_and_kurbo_points() {
    assert_eq!(from_points::<(f64, f64), 2>(&ARCH)[1], (3.0, 3.0));
    assert_eq!(from_points::<[f32; 3], 3>(&[[0.1, 2.0, 3.0]]), [[0.1, 2.0, 3.0]]);
    assert_eq!(to_points(from_points::<kurbo::Point, 2>(&ARCH)), ARCH);
}

#[cfg(feature = "glam")]
#[test]
fn a_track_of_glam_vectors_gives_glam_vectors() {
    use glam::{DVec2, Vec3, vec3};
    let waypoints = [Vec3::ZERO, vec3(3.0, 4.0, 5.0), vec3(6.0, 0.0, 0.0)];
    let track = Spline::new_3d(&to_points(waypoints), &Options::default()).unwrap();
    let (top, knots): (_, Vec<Vec3>) = (track.at(1.0).unwrap(), from_points(&track.points()));
    assert_eq!(knots, waypoints);
    assert_eq!([top.position(), top.tangent].map(Vec3::from_point), [waypoints[1], Vec3::X]);
    assert_eq!(DVec2::from_point([0.1, 1e99]).into_point(), [0.1, 1e99]);
}

#[cfg(feature = "mint")]
#[test]
fn mint_points_go_in_and_come_out() {
    let points: Vec<mint::Point2<f32>> = from_points(&ARCH);
    assert_eq!((points[2], to_points(&points)), (mint::Point2 { x: 6.0, y: 0.0 }, ARCH.to_vec()));
    assert_eq!(mint::Vector3::<f64>::from_point([0.1, 2.0, 3.0]), mint::Vector3 { x: 0.1, y: 2.0, z: 3.0 });
}

#[cfg(feature = "serde")]
#[test]
fn options_survive_json_and_are_spelled_as_in_javascript() {
    let mut rng = Rng::with_seed(1);
    for plain in every_kind() {
        let options = with_settings(&mut rng, plain.smoothness(0.5), 9, 2);
        let json = serde_json::to_string(&options).unwrap();
        assert_eq!(serde_json::from_str::<Options>(&json).unwrap(), options, "{json}");
    }
    let knot = Knot::default().corner(true).handle_in([1.0, 2.0]);
    for (options, json) in [
        (Options::default(), "{}"),
        (Options::new(ALONG_X), r#"{"axis":"x"}"#),
        (Options::new(Method::MONOTONE), r#"{"method":"monotone"}"#),
        (
            Options::new(Method::Hobby { tension: 2.0 }).closed(true).at(3, knot),
            r#"{"method":"hobby","closed":true,"tension":2.0,"at":{"3":{"corner":true,"handleIn":[1.0,2.0]}}}"#,
        ),
    ] {
        assert_eq!(serde_json::to_string(&options).unwrap(), json);
    }
}

#[cfg(feature = "serde")]
#[test]
fn json_with_a_wrong_option_is_refused_by_name() {
    for (json, cause) in [
        (r#"{"method":"basis"}"#, "method must be one of natural, catmull-rom"),
        (r#"{"close":true}"#, "unknown field `close`"),
        (r#"{"method":"hobby","alpha":1}"#, "alpha is not used by hobby"),
        (r#"{"alpha":1,"axis":"x"}"#, "alpha is not used by natural"),
        (r#"{"at":{"1":{"sharp":true}}}"#, "unknown field `sharp`"),
    ] {
        let error = serde_json::from_str::<Options>(json).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn errors_spell_options_as_rust_does() {
    let (plain, path, hole) = (Options::default(), PathOptions::default(), [[0.0, f64::NAN]]);
    let pinned = plain.clone().at(1, Knot::default().handle_out([1.0]));
    let styled = |knot_radius, stroke_width| {
        let mut svg = SvgOptions::default();
        (svg.knot_radius, svg.stroke_width) = (knot_radius, stroke_width);
        to_svg(&ARCH, &plain, &svg).err()
    };
    for (error, words) in [
        (svg_path(&ARCH, &pinned, &path).err(), "at[1].handle_out must"),
        (styled(-1.0, 1.0), "knot_radius must"),
        (styled(1.0, -1.0), "stroke_width must"),
        (svg_path(&hole, &plain, &path).err(), "gaps set to Gaps::Split or Gaps::Skip"),
        (Spline::with_gaps(&hole, &plain, Gaps::Skip).err(), "gaps must be Gaps::Error or Gaps::Split"),
    ] {
        let text = error.unwrap().to_string();
        assert!(text.contains(words), "{text}");
    }
}
