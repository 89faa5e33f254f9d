//! A program written against the second release, commit 39acbb7. It uses every public item that the release added,
//! in the ways that it allowed. `program-2.txt` holds what that commit gave. Never change either.
//!
//! Which knots `simplify` picks, and the detail that `trend` chooses by itself, may improve. So of those it records
//! only what is promised.

use std::fmt::{Debug, Write};
use throughline::kurbo::{BezPath, Point};
use throughline::*;

const WALK: [[f64; 2]; 6] =
    [[0.0, 0.0], [30.0, 80.0], [70.0, 60.0], [75.0, 140.0], [160.0, 20.0], [210.0, 95.0]];
const X: [f64; 4] = [0.0, 10.0, 25.0, 60.0];

#[derive(Clone, Copy)]
struct Pixel(u8, u8);

impl IntoPoint<2> for Pixel {
    fn into_point(self) -> [f64; 2] {
        [self.0.into(), self.1.into()]
    }
}

fn place<const D: usize>(location: Location<D>) -> impl Debug {
    let Location { x, y, z, segment, t, tangent, curvature, .. } = location;
    (x, y, z, segment, t, tangent, curvature)
}

fn range(SegmentRange { from, to }: SegmentRange) -> (usize, usize) {
    (from, to)
}

fn drawn(draw: impl FnOnce(&mut BezPath)) -> String {
    let mut path = BezPath::new();
    draw(&mut path);
    path.to_svg()
}

fn cause(error: StackError) -> String {
    match error {
        StackError::InvalidX { index } => format!("invalid x {index}"),
        StackError::Unsorted { index } => format!("unsorted {index}"),
        StackError::WrongLength { layer, length, expected } => format!("length {layer} {length} {expected}"),
        StackError::Missing { layer, index } => format!("missing {layer} {index}"),
        StackError::TooLarge { layer, index } => format!("too large {layer} {index}"),
        StackError::TooManyEntries => "too many".into(),
        other => other.to_string(),
    }
}

/// The option that an error names, as a program could match it.
fn option_in(error: Error) -> &'static str {
    match error {
        Error::Invalid { name, .. } | Error::Setting { name, .. } => name,
        _ => "",
    }
}

fn is_value<T: Clone + Debug + PartialEq + Send + Sync + 'static>(_: &T) {}

fn is_shared<T: Clone + Debug + Send + Sync + 'static>(_: &T) {}

/// Gives one line for each result.
pub fn run() -> Result<String, Box<dyn std::error::Error>> {
    let mut record = String::new();
    let mut note = |name: &str, value: &dyn Debug| writeln!(record, "{name}: {value:?}").unwrap();
    let (plain, monotone, text) =
        (Options::default(), Options::new(Method::MONOTONE), PathOptions::default());

    let flat = [
        to_points([(0, 0.5f32)]),
        to_points([[1u8, 2]]),
        to_points([Point::new(3.0, 4.0)]),
        to_points(&[Pixel(5, 6)]),
    ];
    note("points", &(flat, to_points([(1, 2u8, 3.5)]), (7, 8).into_point()));
    let tiny = WALK.map(|point| point.map(|value| value / 1e6));
    note("digits", &(svg_path(&tiny, &plain, &text)?, svg_path(&tiny, &plain, &text.digits(Some(3)))?));

    let mut spline: Spline<2> = Spline::new(&WALK, &plain.clone().at(2, Knot::default().corner(true)))?;
    let edits = [spline.insert_knot(1, [10.0, 70.0])?, spline.remove_knot(4)?].map(range);
    note("edits", &(edits, spline.point_count(), spline.length_at(2.5)?, spline.svg_path(Some(3))?));
    let mut track: Spline<3> = Spline::new_3d(&WALK.map(|[x, y]| [x, y, x - y]), &plain)?;
    let edits =
        [track.move_knot(1, [9.0, 9.0, 9.0])?, track.insert_knot(6, [0.0; 3])?, track.remove_knot(0)?];
    let Nearest { location, distance, .. }: Nearest<3> = track.nearest([100.0, 100.0, 9.0])?;
    note(
        "space",
        &(edits.map(range), place(location), distance, place(track.at(1.5)?), place(track.at_length(90.0)?)),
    );
    let Bounds3 { min, max } = track.bounds_3d();
    let controls: ControlPoints<3> = track.control_points();
    note("track", &(min, max, controls, track.points(), track.sample(3)?, track.flatten(30.0)?.len() > 5));
    let holes = [WALK[0], WALK[1], [f64::NAN; 2], WALK[3], WALK[4], WALK[5]];
    let series = Spline::with_gaps(&holes, &plain, Gaps::Split)?;
    note("gaps", &(series.at_x(50.0)?.len(), place(series.at(1.6)?), series.svg_path(Some(1))?));

    let (back, base) = ([WALK[0], WALK[2], WALK[1], WALK[3]], WALK.map(|[x, y]| [x, y / 3.0]));
    note("line", &drawn(|path| trace_line(path, &back, &monotone, Gaps::Split).unwrap()));
    note("area", &drawn(|path| trace_area(path, &holes, &base, &monotone, Gaps::Split).unwrap()));
    let ranges = X.map(|x| [-x, -1.0]);
    let layers = [
        Layer::Values(&[5.0, 30.0, 2.0, 8.0]),
        Layer::Values(&[1.0, 0.5, 20.0, f64::NAN]),
        Layer::Ranges(&ranges),
    ];
    let stack = Stack::new(&X, &layers)?;
    note("stack", &(stack.layers().len(), stack.svg_paths(&text.digits(Some(2)))?));
    let layer: StackLayer<'_> = stack.layers().nth(1).ok_or("no layer")?;
    note(
        "layer",
        &(drawn(|path| layer.trace_top(path)), drawn(|path| layer.along(Axis::Y).trace_area(path))),
    );
    let refused = [
        Stack::new(&[0.0, f64::NAN], &[]),
        Stack::new(&[0.0, 2.0, 1.0], &[]),
        Stack::new(&X, &[Layer::Values(&[1.0])]),
        Stack::new(&X[..1], &[Layer::Ranges(&[[f64::NAN; 2]])]),
        Stack::new(&X[..1], &[Layer::Values(&[f64::INFINITY])]),
    ];
    note("refused stacks", &refused.map(|result| result.err().map(cause)));

    // The options and the results of fitting could be written and taken apart whole.
    let stroke: Vec<[f64; 2]> = (0..200).map(f64::from).map(|i| [2.0 * i, 60.0 * (i / 20.0).sin()]).collect();
    let by_pointer: fn(&[[f64; 2]], &SimplifyOptions) -> Result<Simplified, Error> = simplify;
    for asked in [SimplifyOptions { tolerance: Some(2.0), closed: true }, SimplifyOptions::default()] {
        let SimplifyOptions { tolerance, closed } = asked;
        let Simplified { points, options } = by_pointer(&stroke, &asked)?;
        let curve = Spline::new(&points, &options)?;
        let is_near = stroke.iter().all(|&at| curve.nearest(at).is_ok_and(|near| near.distance <= 2.0));
        let has_ends = closed || (points.first(), points.last()) == (stroke.first(), stroke.last());
        note("simplify", &(tolerance, options.closed, is_near, has_ends, points.len() < 50));
        is_value(&(asked, Simplified { points, options }));
    }
    note("nothing to simplify", &simplify(&[], &Default::default())?.points);
    let by_pointer: fn(&[[f64; 2]], Option<f64>) -> Result<Trend, Error> = trend;
    let Trend { points, options, detail } = by_pointer(&stroke, Some(5.5))?;
    // It is solved by iteration, to five digits of its detail.
    let height = format!("{:.3}", Spline::new(&points, &options)?.at_x(130.0)?[0].y);
    note("trend", &(height, options.method, detail, (2.0..=200.0).contains(&trend(&stroke, None)?.detail)));
    is_value(&(Trend { points, options, detail }, stack, Bounds3 { min, max }, StackError::TooManyEntries));
    is_shared(&(spline, track));

    let file = "Land,2001,2002,2003\nA,1,2,4\nB,5,7,6";
    for series in [Series::Name("B"), Series::Index(0)] {
        let picked = match series {
            Series::Name(name) => name.len(),
            Series::Index(index) => index,
        };
        note("series", &(picked, parse_series(file, series, None)?));
    }
    note("shape", &parse_points("LINESTRING (0 5, 1 7, 2 4)", None)?);

    let named = [
        simplify(&WALK, &SimplifyOptions { tolerance: Some(0.0), ..Default::default() }).err(),
        trend(&WALK, Some(1.0)).err(),
        Spline::with_gaps(&holes, &plain, Gaps::Skip).err(),
        svg_path(&WALK, &plain.clone().at(1, Knot::default().handle_in([1.0])), &text).err(),
    ];
    note("named", &named.map(|error| error.map(option_in)));
    Ok(record)
}

/// Options as the feature `serde` stored them, read and written again.
#[cfg(feature = "serde")]
pub fn stored() -> Result<[(&'static str, String); 3], serde_json::Error> {
    let knot = r#"{"corner":true,"smoothness":0.5,"handleIn":[1.0,2.0],"handleOut":[3.0,4.0]}"#;
    let options =
        r#"{"method":"hobby","closed":true,"tension":2.0,"smoothness":0.5,"at":{"3":{"corner":true}}}"#;
    Ok([
        (knot, serde_json::to_string(&serde_json::from_str::<Knot>(knot)?)?),
        (options, serde_json::to_string(&serde_json::from_str::<Options>(options)?)?),
        (r#""y""#, serde_json::to_string(&serde_json::from_str::<Axis>(r#""y""#)?)?),
    ])
}
