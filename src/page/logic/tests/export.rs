use super::{imported, picture, read};
use crate::page::logic::coordinates::Layout;
use crate::page::logic::examples::{EXAMPLES, circles};
use crate::page::logic::export::{control_points, curve_csv, embed, javascript, knots_csv, thumbnail};
use crate::page::logic::fitting::Fitting;
use crate::page::logic::format::{Saved, pack, unpack};
use crate::page::logic::source::Way;
use kurbo::{BezPath, Shape};

const PRICES: &str = "date,price\n2024-01-01,10\n2024-03-01,30\n2024-05-01,15";

fn rows(csv: &str) -> Vec<[f64; 2]> {
    crate::parse_points(csv, None).unwrap()
}

#[test]
fn a_chart_is_pictured_the_right_way_up_and_its_numbers_keep_their_units() {
    let saved = imported(PRICES);
    let (data, svg) = (picture(&saved).path_data().unwrap(), picture(&saved).svg().unwrap());
    let path = BezPath::from_svg(&data).unwrap();
    let (bounds, first) = (path.bounding_box(), path.elements()[0].end_point().unwrap());
    assert!(bounds.width() > 700.0 && bounds.height() > 300.0 && bounds.x1 < 900.0 && first.y == bounds.y1);
    assert!(svg.contains(&format!("d=\"{data}\"")) && svg.contains(">price</text>") && svg.contains(">Mar"));
    assert!(control_points(&saved.curve).unwrap().starts_with(r#"{"points":[[1704067200000,10],"#));
    assert!(javascript(&saved).unwrap().contains("const points = [[1704067200000,10],"));
    assert!(embed(&picture(&saved), "").unwrap().contains(r#"scale="y-up stretch dates" show="axes""#));
}

#[test]
fn the_svg_has_axes_and_source_points_only_when_they_are_shown() {
    let mut saved = EXAMPLES[9].saved().unwrap();
    for (axes, source) in [(true, true), (true, false), (false, true), (false, false)] {
        (saved.shown.axes, saved.shown.source) = (axes, source);
        let svg = picture(&saved).svg().unwrap();
        assert_eq!((svg.contains("<text"), svg.contains("id=\"source\"")), (axes, source));
    }
    let small = BezPath::from_svg(&thumbnail(&saved, (64.0, 40.0).into()).unwrap()).unwrap().bounding_box();
    assert!(small.width() > 40.0 && small.x1 < 64.0 && small.y0 > 0.0 && small.y1 < 40.0);
}

#[test]
fn a_map_keeps_its_shape() {
    let saved = imported("lon,lat\n0,59.5\n2,59.5\n2,60.5\n0,60.5\n0,59.5");
    let path = BezPath::from_svg(&picture(&saved).path_data().unwrap()).unwrap();
    let corners: Vec<_> = path.elements().iter().filter_map(|element| element.end_point()).collect();
    let (east, north) = (corners[1].x - corners[0].x, corners[1].y - corners[2].y);
    assert!(east > 100.0 && (east / north - 1.0).abs() < 1e-4);
}

#[test]
fn names_from_a_file_stay_text() {
    let mut saved = imported(PRICES);
    saved.coordinates.titles = ["=cmd|'/c calc'!A1".into(), "<script>\"€\", &".into()];
    for text in
        [picture(&saved).svg().unwrap(), embed(&picture(&saved), "").unwrap().replacen("<script", "", 1)]
    {
        assert!(!text.contains("<script") && text.contains("&lt;script&gt;&quot;€&quot;, &amp;"));
    }
    assert!(knots_csv(&saved).starts_with("\u{feff}'=cmd|'/c calc'!A1,\"'<script>\"\"€\"\", &\"\r\n"));
    for title in ["+1", "-1", "@SUM(A1)", " =1", "1/2", "＝1"] {
        saved.coordinates.titles[0] = title.into();
        assert!(knots_csv(&saved).starts_with(&format!("\u{feff}'{title},")));
    }
}

#[test]
fn a_function_is_read_at_round_steps() {
    let saved = imported(PRICES);
    assert_eq!(knots_csv(&saved), format!("{}\r\n", PRICES.replace('\n', "\r\n")));
    let daily = curve_csv(&saved).unwrap();
    assert_eq!(daily.lines().count(), 123);
    assert!(
        daily.starts_with("date,price\r\n2024-01-01,10\r\n2024-01-02,10.")
            && daily.contains("\n2024-03-01,30\r")
    );
    let line = rows(&curve_csv(&imported("t,v\n0.9,1.8\n0.5,1\n0.1,0.2")).unwrap());
    assert_eq!((line.len(), line[0], line[1], line[400]), (401, [0.1, 0.2], [0.102, 0.204], [0.9, 1.8]));
}

#[test]
fn any_other_curve_is_read_at_equal_distances() {
    let saved = Saved { curve: circles(), ..Saved::default() };
    let (rows, spline) = (rows(&curve_csv(&saved).unwrap()), saved.curve.fit().unwrap());
    assert_eq!((rows.len(), rows[0], rows[200]), (201, [60.0, 60.0], [700.0, 240.0]));
    for (row, expected) in rows.iter().zip(spline.sample(201).unwrap()) {
        assert!((row[0] - expected[0]).hypot(row[1] - expected[1]) < 1e-4);
    }
    assert_eq!(curve_csv(&Saved::default()).unwrap(), "x,y\r\n");
}

#[test]
fn awkward_data_in_every_way_and_layout_can_be_exported_and_saved() {
    let mut rng = fastrand::Rng::with_seed(12);
    let mut fits = 0;
    for _ in 0..300 {
        let [offset, other] = [(); 2].map(|()| rng.choice([0.0, 1.0, -60.0, 1.7e12, 1e99]).unwrap());
        let [width, height] = [(); 2].map(|()| rng.choice([0.0, 1e-300, 1e-9, 1.0, 1e6, 1e98]).unwrap());
        let (count, is_sorted) = (rng.choice([1, 2, 3, 5, 40]).unwrap(), rng.bool());
        let row = |index| {
            let x = if is_sorted { f64::from(index) } else { f64::from(rng.u8(0..4)) };
            format!("{:e},{:e}\n", offset + width * x, other + height * rng.f64())
        };
        let file = "a,b\n".to_owned() + &(0..count).map(row).collect::<String>();
        let mut context = read(&file).unwrap();
        let mut following = context.following.take().unwrap();
        following.way = rng.choice(Way::ALL).unwrap();
        let layout = rng.choice(Layout::ALL).unwrap();
        context.coordinates = context.coordinates.laid_out(layout, following.source.bounds);
        let Ok(fitting) = Fitting::start(&mut following, &context.coordinates) else { continue };
        context.following = Some(following);
        let saved = context.saved(&fitting.finish());
        assert_eq!(unpack(&pack(&saved)).as_ref(), Ok(&saved), "{file}");
        for text in [picture(&saved).svg(), embed(&picture(&saved), ""), curve_csv(&saved)] {
            let text = text.unwrap_or_else(|error| panic!("{error}: {layout:?} of {file}"));
            assert!(!text.contains("NaN") && !text.contains("Infinity"), "{layout:?} of {file}");
        }
        fits += 1;
    }
    assert!(fits > 250);
}

#[test]
fn months_are_named_on_the_axis_and_in_a_link() {
    let saved = imported("month,sales\nJan,50\nFeb,70\nMar,40\nApr,90\nMay,30");
    let svg = picture(&unpack(&pack(&saved)).unwrap()).svg().unwrap();
    let under_axis =
        svg.lines().filter_map(|line| line.split_once(r#""middle">"#)?.1.strip_suffix("</text>"));
    assert_eq!(under_axis.collect::<Vec<_>>(), ["Jan", "Feb", "Mar", "Apr", "May"]);
    assert!(knots_csv(&saved).starts_with("month,sales\r\n1,50\r\n2,70"));
}
