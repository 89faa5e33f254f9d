//! A program written against the first release, commit 89afc67. It uses every public item, in the ways that type
//! inference allowed then. `program.txt` holds what that commit gave. Never change either.

use std::fmt::{Debug, Write};
use std::panic::UnwindSafe;
use throughline::kurbo::{BezPath, Rect};
use throughline::*;

const WALK: [[f64; 2]; 6] =
    [[0.0, 0.0], [30.0, 80.0], [70.0, 60.0], [75.0, 140.0], [160.0, 20.0], [210.0, 95.0]];

#[derive(Debug, Default)]
struct Verbs(Vec<(char, [f64; 2])>);

impl PathSink for Verbs {
    fn move_to(&mut self, to: [f64; 2]) {
        self.0.push(('M', to));
    }

    fn line_to(&mut self, to: [f64; 2]) {
        self.0.push(('L', to));
    }

    fn curve_to(&mut self, q: [f64; 2], r: [f64; 2], to: [f64; 2]) {
        self.0.extend([('Q', q), ('R', r), ('C', to)]);
    }

    fn close(&mut self) {
        self.0.push(('Z', [0.0; 2]));
    }
}

struct Holder {
    spline: Spline,
}

fn place(location: Location) -> impl Debug {
    let Location { x, y, segment, t, tangent, curvature, .. } = location;
    let tangent: [f64; 2] = tangent;
    (x, y, segment, t, tangent, curvature)
}

fn cause(error: Error) -> String {
    match error {
        Error::Missing { index } => format!("missing {index}"),
        Error::TooLarge { index } => format!("too large {index}"),
        Error::TooManyPoints { count } => format!("too many {count}"),
        Error::TurnsBack { index, axis } => format!(
            "turns back {index} {}",
            match axis {
                Axis::X => 'x',
                Axis::Y => 'y',
            }
        ),
        Error::Invalid { name, allowed } => format!("invalid {name} {}", allowed.is_empty()),
        Error::Setting { index, name, allowed } => format!("setting {index} {name} {}", allowed.is_empty()),
        Error::NoSuchPoint { name, index, count } => {
            format!("no such point {} {index} {count}", name.is_empty())
        }
        Error::Empty => "empty".into(),
        other => other.to_string(),
    }
}

fn is_value<T: Clone + Debug + Send + Unpin + UnwindSafe + 'static>(_: &T) {}

/// Gives one line for each result.
pub fn run() -> Result<String, Box<dyn std::error::Error>> {
    let mut record = String::new();
    let mut note = |name: &str, value: &dyn Debug| writeln!(record, "{name}: {value:?}").unwrap();
    let (plain, text) = (Options::default(), PathOptions::default());
    let methods = [
        Method::NATURAL,
        Method::CATMULL_ROM,
        Method::SPENCER,
        Method::MONOTONE,
        Method::HOBBY,
        Method::Natural { alpha: 0.7 },
        Method::NaturalAlong { axis: Axis::X },
        Method::CatmullRom { alpha: 0.0 },
        Method::Spencer { tension: 1.0 },
        Method::Monotone { axis: Axis::X },
        Method::Hobby { tension: 2.0 },
    ];
    for method in methods {
        let pinned = Knot::default().handle_in([-9.0, 2.0]).handle_out(vec![4.0, 4.0]);
        let options = Options::new(method)
            .closed(method.axis().is_none())
            .smoothness(0.9)
            .at(1, Knot::default().corner(true).smoothness(0.5))
            .at(3, pinned);
        let ControlPoints { q, r } = control_points(&WALK, &options)?;
        note("controls", &(method, q, r));
        note("path", &svg_path(&WALK, &Options::new(method), &text)?);
        let mut spline = Spline::new(&WALK, &options)?;
        let Nearest { location, distance, .. } = spline.nearest([100.0, 100.0])?;
        note("nearest", &(place(location), distance));
        let SegmentRange { from, to } = spline.move_knot(2, [60.0, 10.0])?;
        note("moved", &(from, to, spline.length(), place(spline.at(1.5)?), place(spline.at_length(90.0)?)));
    }

    let mut options = Options::new(Method::HOBBY).at(2, Knot::default().handle_out([1.0, 2.0]));
    (options.method, options.closed, options.smoothness) = (Method::SPENCER, true, 0.5);
    let Knot { corner, smoothness, handle_in, handle_out, .. } = options.knot(2);
    note("knot", &(corner, smoothness, handle_in, handle_out, options == options.clone()));
    note(
        "constants",
        &(MAX_POINTS, MAX_COORDINATE, MAX_FILE_SIZE, Axis::Y as u8, Gaps::default(), text.gaps, text.digits),
    );

    // The ways of passing points that the released signatures allowed.
    let (listed, boxed): (Vec<[f64; 2]>, Box<[[f64; 2]]>) = (WALK.to_vec(), WALK.into());
    let by_pointer: fn(&[[f64; 2]], &Options, &PathOptions) -> Result<String, Error> = svg_path;
    note(
        "empty",
        &(
            svg_path(&[], &plain, &text)?,
            Spline::new(&[], &plain)?.length(),
            control_points::<2>(&[], &plain)?,
        ),
    );
    note("containers", &(svg_path(&listed, &plain, &text)? == by_pointer(&boxed, &plain, &text)?));
    note("inferred", &svg_path(&[(0.5, 1.0).into(), [0.1 + 0.2, 3.0]], &plain, &text.digits(None))?);
    note("collected", &svg_path(&(0..3).map(|i| [i.into(), 1.0]).collect::<Vec<_>>(), &plain, &text)?);
    let solid: ControlPoints<3> =
        control_points(&[[0.0, 0.0, 0.0], [3.0, 3.0, 3.0], [6.0, 0.0, 0.0]], &plain)?;
    let (mut q, mut r) = ([0.0; 12], [0.0; 12]);
    note("flat", &(solid, control_points_into(WALK.as_flattened(), 4, &plain, &mut q, &mut r)?, q, r));

    let holes = [WALK[0], WALK[1], [f64::NAN; 2], WALK[3], WALK[4], WALK[5]];
    let mut verbs = Verbs::default();
    trace_path(&mut verbs, &holes, &plain, Gaps::Split)?;
    verbs.curves_to(&WALK[..1], &WALK[1..2], &WALK[2..3]);
    note("traced", &verbs);
    let path: BezPath = bez_path(&holes, &plain, Gaps::Skip)?;
    note("kurbo", &path.to_svg());
    let mut svg = SvgOptions::default();
    note("document", &to_svg(&WALK[..3], &plain, &svg)?);
    (svg.path, svg.margin, svg.knot_radius) = (text.gaps(Gaps::Split).digits(Some(1)), 1.0, 0.0);
    (svg.stroke_width, svg.stroke, svg.title) = (0.5, "red".into(), Some("a < b".into()));
    note("styled", &to_svg(&holes, &plain, &svg)?);

    let Holder { spline } = Holder { spline: Spline::new(&listed, &plain)?.clone() };
    let (bounds, controls): (Rect, ControlPoints) = (spline.bounds(), spline.control_points());
    let (points, samples): (Vec<[f64; 2]>, Vec<[f64; 2]>) = (spline.points(), spline.sample(4)?);
    note("spline", &(bounds, controls, points, samples, spline.segment_count(), spline.flatten(3.0)?));
    note(
        "parts",
        &(
            spline.svg_path(Some(2))?,
            spline.svg_path_between(0.5, 2.0, Some(3))?,
            spline.bez_path().elements().len(),
        ),
    );
    let hits = [spline.at_x(72.0)?, spline.intersect([0.0, 50.0], (300.0, 70.0).into())?].concat();
    note("hits", &hits.into_iter().map(place).collect::<Vec<_>>());

    note("parsed", &parse_points("Zeit;Höhe\n0;1,5\n2;", None)?);
    note(
        "columns",
        &parse_points(b"day,low,high\n1970-01-02,3,9", Some([Column::Name("day"), Column::Index(2)]))?,
    );
    let fault: ParseError = parse_points("x,y\n1,2\n3,oops\n5,6", None).unwrap_err();
    note("fault", &(fault.line(), fault == fault.clone()));

    let refused = [
        svg_path(&holes, &plain, &text.gaps(Gaps::Error)),
        svg_path(&[[0.0, 1e101]], &plain, &text),
        svg_path(&WALK, &Options::new(Method::Monotone { axis: Axis::Y }), &text),
        svg_path(&WALK, &Options::new(Method::Hobby { tension: 0.1 }), &text),
        svg_path(&WALK, &Options::new(Method::Natural { alpha: 2.0 }), &text),
        svg_path(&WALK, &Options::new(Method::MONOTONE).closed(true), &text),
        svg_path(&WALK, &plain.clone().at(1, Knot::default().smoothness(-1.0)), &text),
        svg_path(&WALK, &plain.clone().at(9, Knot::default().corner(true)), &text),
        Spline::new(&[], &plain)?.at(0.0).map(|_| String::new()),
    ];
    note("refused", &refused.map(|result| result.map_err(cause)));
    is_value(&(spline, plain, svg, fault, Error::Empty));
    Ok(record)
}
