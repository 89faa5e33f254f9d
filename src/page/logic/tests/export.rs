use super::{circles, exported, imported, plain, read};
use crate::page::logic::coordinates::Layout;
use crate::page::logic::drawing::Drawing;
use crate::page::logic::examples::EXAMPLES;
use crate::page::logic::export::{
    CsvStep, control_points, curve_csv, javascript, knots_csv, live_snippet, path_data, still_snippet, svg,
    thumbnail,
};
use crate::page::logic::fitting::Fitting;
use crate::page::logic::format::{pack, unpack};
use crate::page::logic::phrases::{file_name, title};
use crate::page::logic::source::Way;
use kurbo::{BezPath, Shape};

const PRICES: &str = "date,price\n2024-01-01,10\n2024-03-01,30\n2024-05-01,15";

fn live(drawing: &Drawing) -> String {
    exported(drawing, |picture| live_snippet(picture, "")).unwrap()
}

fn rows(csv: &str) -> Vec<[f64; 2]> {
    crate::parse_points(csv, None).unwrap()
}

#[test]
fn a_chart_is_pictured_the_right_way_up_and_its_numbers_keep_their_units() {
    let saved = imported(PRICES);
    let (data, markup) = (exported(&saved, path_data), exported(&saved, svg));
    let path = BezPath::from_svg(&data).unwrap();
    let (bounds, first) = (path.bounding_box(), path.elements()[0].end_point().unwrap());
    assert!(bounds.width() > 700.0 && bounds.height() > 300.0 && bounds.x1 < 1000.0 && first.y == bounds.y1);
    assert!(
        markup.contains(&format!("d=\"{data}\""))
            && markup.contains(">price</text>")
            && markup.contains(">Mar")
    );
    assert!(control_points(&saved).unwrap().starts_with(r#"{"points":[[1704067200000,10],"#));
    assert!(javascript(&saved).contains("const points = [[1704067200000,10],"));
    assert!(live(&saved).contains(r#"scale="y-up stretch dates" show="axes""#));
}

#[test]
fn the_svg_has_axes_and_source_points_only_when_they_are_shown() {
    let mut saved = EXAMPLES[9].drawing().unwrap();
    for (axes, source) in [(true, true), (true, false), (false, true), (false, false)] {
        (saved.shown.axes, saved.shown.source) = (axes, source);
        let markup = exported(&saved, svg);
        assert_eq!((markup.contains("<text"), markup.contains("source points")), (axes, source));
    }
    let small = BezPath::from_svg(&thumbnail(&saved, (64.0, 40.0).into())).unwrap().bounding_box();
    assert!(small.width() > 40.0 && small.x1 < 64.0 && small.y0 > 0.0 && small.y1 < 40.0);
}

#[test]
fn a_map_keeps_its_shape() {
    let saved = imported("lon,lat\n0,59.5\n2,59.5\n2,60.5\n0,60.5\n0,59.5");
    let path = BezPath::from_svg(&exported(&saved, path_data)).unwrap();
    let corners: Vec<_> = path.elements().iter().filter_map(|element| element.end_point()).collect();
    let (east, north) = (corners[1].x - corners[0].x, corners[1].y - corners[2].y);
    assert!(east > 100.0 && (east / north - 1.0).abs() < 1e-4);
}

#[test]
fn names_from_a_file_stay_text() {
    let mut saved = imported(PRICES);
    saved.coordinates.titles = ["=cmd|'/c calc'!A1".into(), "<script>\"€\", &".into()];
    saved.title = "</title><script>".into();
    saved.curve_mut(0).name = "\"><script>".into();
    for text in
        [exported(&saved, svg), live(&saved).replacen("<script", "", 1), exported(&saved, still_snippet)]
    {
        assert!(!text.contains("<script") && text.contains("&lt;script&gt;&quot;€&quot;, &amp;"));
    }
    saved.curve_mut(0).name.clear();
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
    let daily = curve_csv(&saved, Some(CsvStep::Even(86_400_000.0))).unwrap();
    assert_eq!(daily.lines().count(), 123);
    assert!(
        daily.starts_with("date,price\r\n2024-01-01,10\r\n2024-01-02,10.")
            && daily.contains("\n2024-03-01,30\r")
    );
    let line = rows(&curve_csv(&imported("t,v\n0.9,1.8\n0.5,1\n0.1,0.2"), None).unwrap());
    assert_eq!((line.len(), line[0], line[1], line[400]), (401, [0.1, 0.2], [0.102, 0.204], [0.9, 1.8]));
}

#[test]
fn any_other_curve_is_read_at_equal_distances() {
    let saved = plain(circles());
    let (rows, spline) = (rows(&curve_csv(&saved, None).unwrap()), saved.knots().fit().unwrap());
    assert_eq!((rows.len(), rows[0], rows[200]), (201, [60.0, 60.0], [700.0, 240.0]));
    for (row, expected) in rows.iter().zip(spline.sample(201).unwrap()) {
        assert!((row[0] - expected[0]).hypot(row[1] - expected[1]) < 1e-4);
    }
    assert_eq!(curve_csv(&Drawing::default(), None).unwrap(), "x,y\r\n");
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
        let mut drawing = read(&file).unwrap().drawing;
        let (way, layout) = (rng.choice(Way::ALL).unwrap(), rng.choice(Layout::ALL).unwrap());
        drawing.change_followings(|following| following.way = way);
        drawing.set_layout(layout);
        let Ok(saved) = Fitting::new(drawing).finish() else { continue };
        assert_eq!(unpack(&pack(&saved)).as_ref(), Ok(&saved), "{file}");
        for text in [Ok(live(&saved)), Ok(exported(&saved, still_snippet)), curve_csv(&saved, None)] {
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
    let markup = exported(&unpack(&pack(&saved)).unwrap(), svg);
    let under_axis =
        markup.lines().filter_map(|line| line.split_once(r#""middle">"#)?.1.strip_suffix("</text>"));
    assert_eq!(under_axis.collect::<Vec<_>>(), ["Jan", "Feb", "Mar", "Apr", "May"]);
    assert!(knots_csv(&saved).starts_with("month,sales\r\n1,50\r\n2,70"));
}

#[test]
fn a_table_has_both_ends_of_every_series_at_the_step_that_is_chosen() {
    let file = "name,date,price\nA,2024-02-01,1\nA,2024-03-01,2\nA,2024-05-01,4\nB,2024-03-01,9\nB,2024-04-01,8\nB,2024-05-01,5";
    let drawing = imported(file);
    let dates = |step| {
        curve_csv(&drawing, step)
            .unwrap()
            .lines()
            .skip(1)
            .map(|row| &row[5..10])
            .collect::<Vec<_>>()
            .join(" ")
    };
    assert!(
        curve_csv(&drawing, None).unwrap().starts_with("date,A,B\r\n2024-02-01,1,\r\n2024-03-01,2,9\r\n")
    );
    assert_eq!(dates(None), "02-01 03-01 04-01 05-01");
    assert_eq!(dates(Some(CsvStep::Months(12.0))), "02-01 03-01 05-01");
    assert_eq!(knots_csv(&drawing), file.replace('\n', "\r\n") + "\r\n");
    for step in [CsvStep::Even(0.0), CsvStep::Even(-1.0), CsvStep::Even(1.0), CsvStep::Months(0.5)] {
        assert!(curve_csv(&drawing, Some(step)).unwrap_err().contains("step"));
    }
    let fan = curve_csv(&imported("temp,fan\n32,20\n40,30\n51,100"), Some(CsvStep::Even(5.0))).unwrap();
    assert!(rows(&fan).iter().map(|[x, _]| *x).eq([32.0, 35.0, 40.0, 45.0, 50.0, 51.0]));
}

#[test]
fn a_trend_has_no_dots_and_is_no_longer_called_one_once_it_is_reshaped() {
    let mut drawing = EXAMPLES[9].drawing().unwrap();
    drawing.curve_mut(0).name = "Oslo".into();
    drawing.shown.source = false;
    drawing.restyle(true, |style, _| style.dots = true);
    assert!(!exported(&drawing, still_snippet).contains("h0"));
    assert_eq!(file_name(&drawing), "Trend-of-Oslo-temperature-C-by-date");
    drawing.set_knots(0, drawing.knots());
    assert_eq!(title(&drawing), "Oslo temperature (°C) by date");
}

#[test]
fn names_at_the_ends_of_lines_never_lie_on_one_another() {
    let rows: String = (0..36)
        .map(|row| format!("S{},{},{}\n", row / 3, row % 3, if row % 3 == 0 { row } else { 0 }))
        .collect();
    let markup = exported(&imported(&format!("name,t,v\n{rows}")), svg);
    let height = |line: &str| line.split_once(" y=\"")?.1.split('"').next()?.parse::<f64>().ok();
    let heights: Vec<f64> = markup.lines().filter(|line| line.contains("\">S")).filter_map(height).collect();
    assert!(heights.len() == 12 && heights.windows(2).all(|two| two[1] - two[0] > 14.0), "{heights:?}");
}

#[test]
fn the_svg_opens_again_as_its_drawing_unless_another_program_has_changed_it() {
    for example in [0, 9, 11, 12] {
        let drawing = EXAMPLES[example].drawing().unwrap();
        let markup = exported(&drawing, svg);
        assert_eq!(read(&markup.replace('\n', "\r\n")).unwrap().drawing, drawing);
        let repainted = read(&markup.replace("#4c7df0", "#102030")).unwrap().drawing;
        assert!(repainted.curves.iter().any(|curve| curve.style.color().hex() == "#102030"));
    }
}
