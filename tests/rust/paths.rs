//! Path data and SVG documents.

use crate::support::{test, *};

const GAP: P = [f64::NAN; 2];

fn path(points: &[P], options: &Options, gaps: Gaps) -> String {
    svg_path(points, options, &PathOptions::default().gaps(gaps)).unwrap()
}

#[test]
fn short_paths_have_d3s_spelling() {
    let plain = |points: &[P]| path(points, &Options::default(), Gaps::Error);
    assert_eq!(plain(&[]), "");
    assert_eq!(plain(&[[3.0, 4.0]]), "M3,4Z");
    assert_eq!(plain(&ARCH), "M0,0C1,1.5,2,3,3,3C4,3,5,1.5,6,0");
    for method in DEFAULTS {
        assert_eq!(path(&[[-0.0, -0.0001], [6.0, 3.0]], &Options::new(method), Gaps::Error), "M0,0L6,3");
    }
    let pinned = Options::default().at(0, Knot::default().handle_out([0.0, 2.0]));
    assert_eq!(path(&[[0.0, 0.0], [6.0, 0.0]], &pinned, Gaps::Error), "M0,0C0,2,3,1,6,0");
    assert!(path(&RING, &Options::default().closed(true), Gaps::Error).ends_with("C1.5,-3,3,-1.5,3,0Z"));
}

#[test]
fn gaps_split_or_bridge_and_settings_keep_their_points() {
    let points = [GAP, [-9.0, 1.0], GAP, GAP, ARCH[0], ARCH[1], ARCH[2], GAP];
    let corner = |index| Options::default().at(index, Knot::default().corner(true));
    assert_eq!(
        path(&points, &corner(5), Gaps::Split),
        format!("M-9,1Z{}", path(&ARCH, &corner(1), Gaps::Error))
    );
    let bridged = [points[1], ARCH[0], ARCH[1], ARCH[2]];
    assert_eq!(path(&points, &corner(5), Gaps::Skip), path(&bridged, &corner(2), Gaps::Error));
    assert_eq!(
        svg_path(&points, &Options::default(), &PathOptions::default()),
        Err(Error::Missing { index: 0 })
    );
}

#[test]
fn an_infinite_coordinate_is_a_gap_only_where_gaps_are_allowed() {
    let points = [0, 1, 2, 3, 4].map(|i| [i as f64, f64::log10([10.0, 100.0, 0.0, 10.0, 1.0][i])]);
    let options = Options::default();
    assert_eq!(path(&points, &options, Gaps::Split), "M0,1L1,2M3,1L4,0");
    assert_eq!(path(&[ARCH[0], [f64::INFINITY, 1.0], ARCH[2]], &options, Gaps::Skip), "M0,0L6,0");
    assert_eq!(svg_path(&points, &options, &PathOptions::default()), Err(Error::TooLarge { index: 2 }));
    let huge = svg_path(&[GAP, [1e101, 0.0]], &options, &PathOptions::default().gaps(Gaps::Split));
    assert_eq!(huge, Err(Error::TooLarge { index: 1 }));
}

#[test]
fn a_small_curve_gets_more_digits_unless_they_are_set() {
    let (small, options) = (ARCH.map(|point| point.map(|v| v * 1e-4)), Options::default());
    let text = |path: PathOptions| svg_path(&small, &options, &path).unwrap();
    assert_eq!(
        text(PathOptions::default()),
        "M0,0C0.0001,0.00015,0.0002,0.0003,0.0003,0.0003C0.0004,0.0003,0.0005,0.00015,0.0006,0"
    );
    assert_eq!(text(PathOptions::default().digits(Some(3))), "M0,0C0,0,0,0,0,0C0,0,0.001,0,0.001,0");
    let mut assigned = PathOptions::default();
    assigned.digits = Some(1);
    assert_eq!(text(assigned), "M0,0C0,0,0,0,0,0C0,0,0,0,0,0");
}

#[test]
fn a_charts_line_has_a_corner_wherever_it_turns_back() {
    let mut rng = Rng::with_seed(21);
    for method in [ALONG_X, Method::MONOTONE] {
        for (count, one_in) in [(4, 2), (30, 3), (5000, 400)] {
            let (options, mut points, mut direction) = (Options::new(method), vec![[0.0; 2]], 1.0);
            let (mut expected, mut start) = (ControlPoints { q: vec![], r: vec![] }, 0);
            for i in 1..=count {
                points.push([points[i - 1][0] + direction * (0.1 + rng.f64()), rng.f64()]);
                if i == count || rng.u32(0..one_in) == 0 {
                    let run = fit(&points[start..], &options);
                    expected.q.extend(run.q);
                    expected.r.extend(run.r);
                    (start, direction) = (i, -direction);
                }
            }
            let mut line = kurbo::BezPath::new();
            trace_line(&mut line, &points, &options, Gaps::Split).unwrap();
            let (q, r) =
                line.segments().map(|s| s.to_cubic()).map(|c| ([c.p1.x, c.p1.y], [c.p2.x, c.p2.y])).unzip();
            same_curve(&ControlPoints { q, r }, &expected, 1e-10);
        }
    }
}

#[test]
fn an_area_leaves_out_a_point_that_either_of_its_lines_is_missing() {
    let (top, base) =
        ([[0.0, 5.0], [1.0, 1e200], [2.0, 7.0], [3.0, 8.0]], [[0.0, 0.0], [1.0, 0.0], [2.0, 0.0], GAP]);
    let outline = |gaps| {
        let mut path = kurbo::BezPath::new();
        trace_area(&mut path, &top, &base, &Options::default(), gaps).map(|()| path.to_svg())
    };
    assert_eq!(outline(Gaps::Skip).unwrap(), "M0,5 L2,7 L2,0 L0,0 Z");
    assert_eq!(outline(Gaps::Split).unwrap(), "M0,5 L0,0 Z M2,7 L2,0 Z");
    assert_eq!(outline(Gaps::Error), Err(Error::TooLarge { index: 1 }));
}

#[test]
fn a_fault_after_a_gap_draws_nothing_and_names_the_point_as_given() {
    let (points, mut sink) = ([ARCH[0], ARCH[1], GAP, ARCH[0], ARCH[2], ARCH[1]], kurbo::BezPath::new());
    let refused = trace_path(&mut sink, &points, &Options::new(Method::MONOTONE), Gaps::Split);
    assert_eq!(refused, Err(Error::TurnsBack { index: 5, axis: Axis::X }));
    assert!(sink.elements().is_empty());
}

#[test]
fn a_documents_view_holds_the_overshoot_and_its_text_is_escaped() {
    let mut svg = SvgOptions::default();
    (svg.stroke, svg.title) = ("\"><script>".into(), Some("R&D </title> \0 é $".into()));
    let document =
        to_svg(&[[0.0, 0.0], [1.0, 0.0], [2.0, 9.0], [3.0, 9.0]], &Options::default(), &svg).unwrap();
    assert!(document.contains(r#"viewBox="-8 -9.155 19 27.31""#), "{document}");
    assert!(
        document.contains("<title>R&amp;D &lt;/title&gt; \u{fffd} é $</title>")
            && !document.contains("<script")
    );
    assert_eq!(document.matches("<circle").count(), 4);
    svg.knot_radius = 0.0;
    assert!(!to_svg(&ARCH, &Options::default(), &svg).unwrap().contains("<circle"));
}
