use super::{fitted, imported, read};
use crate::calendar::DAY;
use crate::editor::Curve;
use crate::page::logic::coordinates::{AxisKind, Layout, METRES_PER_DEGREE};
use crate::page::logic::defaults::can_have_trend;
use crate::page::logic::drawing::style::{Color, PALETTE};
use crate::page::logic::file::Choice;
use crate::page::logic::fitting::tolerance_distance;
use crate::page::logic::pins::{scaled, times};
use crate::page::logic::shown::Shown;
use crate::page::logic::source::Way;
use crate::{Method, Options};
use std::f64::consts::TAU;

/// A table of `count` rows. `row` is given the share of the way through, and two random numbers from −1 to 1.
fn table(header: &str, count: usize, row: impl Fn(f64, [f64; 2]) -> [f64; 2]) -> String {
    let mut rng = fastrand::Rng::with_seed(3);
    let line = |index: usize| {
        let [x, y] = row(index as f64 / count as f64, [(); 2].map(|()| 2.0 * rng.f64() - 1.0));
        format!("{x},{y}\n")
    };
    format!("{header}\n") + &(0..count).map(line).collect::<String>()
}

fn track() -> String {
    table("lon,lat", 900, |t, [a, b]| [10.0 + 0.2 * t + 1e-5 * a, 60.0 + 0.03 * (9.0 * t).sin() + 1e-5 * b])
}

#[test]
fn a_series_keeps_its_units_and_its_names() {
    let file = "date,price\n2024-01-01,10\n2024-01-02,\n2024-01-03,30\n2024-01-05,15";
    assert_eq!(read(file).unwrap().summary, "Read 4 rows; 1 left out for empty cells.");
    let chart = imported(file);
    assert_eq!(
        chart.knots().points,
        [[19_723.0 * DAY, 10.0], [19_725.0 * DAY, 30.0], [19_727.0 * DAY, 15.0]]
    );
    assert_eq!(chart.knots().options.method, Method::MONOTONE);
    assert_eq!(chart.coordinates.scale_attribute(), "y-up stretch dates");
    assert_eq!(chart.coordinates.titles, ["date", "price"]);
    assert!(chart.shown.axes);
    assert_eq!(imported("1\n5\n2").knots().points, [[0.0, 1.0], [1.0, 5.0], [2.0, 2.0]]);
    assert!(read("x,y\n1,\n,2").is_err());
}

#[test]
fn screen_units_open_as_a_plain_drawing_unless_they_are_a_function() {
    let plain = imported("x,y\n60,60\n420,300\n220,300\n700,240");
    assert!(plain.is_plain() && plain.knots().options == Options::new(Method::HOBBY));
    let tone = imported("0,0\n32,20\n128,140\n255,255");
    assert!(tone.coordinates.layout == Layout::Chart && tone.shown.axes && tone.is_function(tone.active()));
}

#[test]
fn rows_out_of_order_can_be_sorted() {
    let choice = read("temp,fan\n30,20\n50,40\n40,25\n60,60\n80,100\n70,85").unwrap().choice.unwrap();
    assert!(choice.can_sort);
    let sorted = Choice { sorts: true, ..choice }.import(Method::NATURAL, Shown::default(), None).unwrap();
    assert!(!sorted.choice.unwrap().can_sort && sorted.drawing.coordinates.layout == Layout::Chart);
    assert_eq!(sorted.drawing.knots().points[1..3], [[40.0, 25.0], [50.0, 40.0]]);
}

#[test]
fn each_kind_of_data_opens_in_the_layout_and_the_way_that_suit_it() {
    let circle = |t: f64, _| [(TAU * t).cos(), (TAU * t).sin()];
    for (file, layout, way) in [
        ("1900 13.7\n1960 14\n2020 15".into(), Layout::Chart, Way::Every),
        (table("t,v", 20, |t, [a, _]| [t, a]), Layout::Chart, Way::Every),
        (table("t,v", 200, |t, _| [t, (20.0 * t).sin()]), Layout::Chart, Way::Every),
        (table("t,v", 5000, |t, _| [t, (20.0 * t).sin()]), Layout::Chart, Way::Simplified),
        (table("t,v", 200, |t, [a, _]| [-t, t + 0.1 * a]), Layout::Chart, Way::Trend),
        (table("x,y", 300, |t, [a, _]| [600.0 * t, 300.0 * t + 40.0 * a]), Layout::Chart, Way::Trend),
        (table("weight,speed", 300, |_, [a, b]| [a, a + 0.3 * b]), Layout::Chart, Way::Trend),
        (table("x,y", 12, circle), Layout::Plane, Way::Every),
        (table("x,y", 500, circle), Layout::Plane, Way::Simplified),
        (track(), Layout::Map, Way::Simplified),
    ] {
        let saved = imported(&file);
        assert_eq!((saved.coordinates.layout, saved.following().way), (layout, way), "{}", &file[..25]);
    }
}

#[test]
fn a_simplified_track_keeps_its_ends_and_its_tolerance_on_the_ground() {
    let saved = imported(&track());
    let (following, coordinates) = (saved.following(), &saved.coordinates);
    assert!((coordinates.units().aspect.unwrap() - 0.5).abs() < 1e-3);
    let (points, knots) = (&following.source.points, &saved.active().curve.points);
    assert!(knots.len() < 15);
    assert_eq!([knots[0], knots[knots.len() - 1]], [points[0], points[899]]);
    let (weights, tolerance) = (
        coordinates.weights(following.source.bounds),
        tolerance_distance(following, coordinates, following.source.bounds),
    );
    assert!((40.0..46.0).contains(&(tolerance * METRES_PER_DEGREE)));
    let on_ground = scaled(saved.knots(), weights).fit().unwrap();
    assert!(
        points.iter().all(|&at| on_ground.nearest(times(at, weights)).unwrap().distance <= 1.001 * tolerance)
    );
    let crossing = imported("lon,lat\n178,0\n179.5,1\n-179,0\n-178,2");
    assert_eq!(crossing.knots().points[3], [182.0, 2.0]);
}

#[test]
fn switching_ways_loses_nothing_and_the_slider_runs_from_few_knots_to_many() {
    let context = read(&table("t,v", 400, |t, [a, _]| [t, (9.0 * t).sin() + 0.2 * a])).unwrap();
    let knots = |way, position: f64| {
        let mut drawing = context.drawing.clone();
        let following = drawing.curve_mut(0).following.as_mut().unwrap();
        following.way = way;
        *following = following.with_slider(position);
        assert!(following.slider().is_none_or(|back| (back - position).abs() < 1e-9));
        fitted(drawing).knots().points
    };
    assert_eq!(knots(Way::Every, 0.0), *context.drawing.following().source.points);
    for way in [Way::Trend, Way::Simplified] {
        assert!(
            knots(way, 0.0).len() < knots(way, 0.6).len() && knots(way, 0.6).len() < knots(way, 1.0).len()
        );
    }
}

#[test]
fn a_long_noisy_series_is_simplified_to_far_fewer_knots() {
    let mut context = read(&table("t,v", 3000, |t, [a, _]| [t, (9.0 * t).sin() + 0.1 * a])).unwrap();
    context.drawing.change_followings(|following| following.way = Way::Simplified);
    assert!(fitted(context.drawing).knots().points.len() < 100);
}

#[test]
fn a_long_table_opens_on_twelve_series_and_says_what_is_left_out() {
    let rows: String = (0..45).map(|row| format!("S{},{},{row}\n", row / 3, 2000 + row % 3)).collect();
    let context = read(&format!("name,year,value\n{rows}")).unwrap();
    assert_eq!(context.summary, "Read 36 rows in 12 lines. Not ticked: 3 of the 15 series.");
    let curves = &context.drawing.curves;
    assert!(curves.iter().map(|curve| curve.style.line).eq(PALETTE));
    assert_eq!((curves[1].name.as_str(), curves[1].curve.points[0]), ("S1", [2000.0, 3.0]));
}

#[test]
fn another_pick_is_the_same_work_and_keeps_the_title_and_the_colours() {
    let before = read("t,low,high,rain\n1,2,5,0\n2,3,7,1\n4,1,6,0").unwrap().edited(|drawing| {
        drawing.title = "Weather".into();
        drawing.restyle(true, |style, _| style.line = Color::rgb(0));
    });
    let choice = Choice { ys: vec![1, 2], ..before.choice.clone().unwrap() };
    let mut after = choice.import(Method::NATURAL, Shown::default(), None).unwrap();
    after.carry_on_from(&before);
    let lines: Vec<_> =
        after.drawing.curves.iter().map(|curve| (curve.name.as_str(), curve.style.line)).collect();
    assert_eq!(lines, [("low", Color::rgb(0)), ("high", PALETTE[0])]);
    assert_eq!((after.work, after.drawing.title.as_str()), (before.work, "Weather"));
}

#[test]
fn a_map_brings_every_ring_with_its_holes_and_tells_of_its_waypoints() {
    let ring = |x: u8, side: u8| format!("[[{x},{x}],[{0},{x}],[{0},{0}],[{x},{0}],[{x},{x}]]", x + side);
    let (islet, land, lake) = (ring(20, 1), ring(0, 9), ring(3, 2));
    let file = format!(
        r#"[{{"type":"Point","coordinates":[1,1]}},{{"type":"MultiPolygon","coordinates":[[{islet}],[{land},{lake}]]}}]"#
    );
    let context = read(&file).unwrap();
    assert!(context.drawing.curves.iter().map(|curve| curve.is_joined).eq([false, false, true]));
    assert_eq!(context.summary, "Read 15 points in 3 shapes. Left out: single places, such as waypoints.");
}

#[test]
fn a_country_on_the_date_line_stays_in_one_piece() {
    let xs = |ring: &str| {
        imported(&format!("POLYGON (({ring}))")).knots().points.iter().map(|[x, _]| *x).collect::<Vec<_>>()
    };
    assert_eq!(xs("-178 1, 170 2, 160 0, 175 -1, -178 1"), [182.0, 170.0, 160.0, 175.0]);
}

#[test]
fn an_svg_path_keeps_its_beziers() {
    for (path, corners) in [
        ("M0,0C10,40,50,40,60,0C80,-80,100,30,120,0C120,0,150,90,200,10", vec![2]),
        ("M0,0C10,40,50,40,60,0C40,-30,20,-30,0,0Z", vec![0, 1]),
    ] {
        let Curve { points, options } = imported(&format!(r#"<svg><path d="{path}"/></svg>"#)).knots();
        assert_eq!(crate::svg_path(&points, &options, &Default::default()).unwrap(), path);
        assert_eq!((0..points.len()).filter(|&i| options.knot(i).corner).collect::<Vec<_>>(), corners);
    }
    let Curve { points, options } = imported("M0,0C80,40,-80,40,0,0Z").knots();
    let halves = "M0,0C40,20,20,30,0,30C-20,30,-40,20,0,0Z";
    assert_eq!(crate::svg_path(&points, &options, &Default::default()).unwrap(), halves);
}

#[test]
fn fields_show_and_read_years_dates_and_times() {
    for (kind, value, text) in [
        (AxisKind::Number, 1952.0, "1952"),
        (AxisKind::Number, 39.81, "39.81"),
        (AxisKind::Date, 19_723.0 * DAY, "2024-01-01"),
        (AxisKind::Date, 19_723.25 * DAY, "2024-01-01 06:00"),
        (AxisKind::Clock, 0.0, "00:00"),
        (AxisKind::Clock, 49_500_000.0, "13:45"),
    ] {
        assert_eq!((kind.spell_briefly(value, 5.0).as_str(), kind.read(text)), (text, Ok(value)));
    }
    assert_eq!(AxisKind::Number.spell_briefly(1_887.526_315_789_473_8, 0.2), "1887.53");
    assert_eq!(AxisKind::Date.spell_briefly(19_723.123_456 * DAY, 2.0 * DAY), "2024-01-01");
    assert!(AxisKind::Date.read("2024-02-30").is_err() && AxisKind::Number.read("inf").is_err());
}

#[test]
fn maps_and_outlines_have_no_trend_in_a_view_that_shows_their_shape() {
    let arc = table("a,b", 500, |t, _| [(6.0 * t).cos(), (6.0 * t).sin()]);
    for (file, layout, has_trend) in [
        (track(), Layout::Map, false),
        (arc.clone(), Layout::Plane, false),
        (table("t,v", 200, |t, [a, _]| [t, a]), Layout::Plane, true),
        (table("a,b", 200, |_, random| random), Layout::Plane, true),
        (table("a,b", 12, |_, random| random), Layout::Chart, true),
    ] {
        assert_eq!(can_have_trend(&imported(&file).following().source, layout), has_trend);
    }
    let asked = Choice::all_of(arc.as_bytes(), "").unwrap().import(
        Method::NATURAL,
        Shown::default(),
        Some(Way::Trend),
    );
    assert_eq!(asked.unwrap().drawing.following().way, Way::Simplified);
}
