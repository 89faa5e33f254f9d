//! Scales, axes and the looks of crowded curves.

use super::*;
use crate::calendar::{DAY, HOUR, iso_date, month_of, month_start};
use crate::editor::model::ticks::{Tick, date_ticks, number_ticks};

const CHART: Scale = Scale { y_up: true, stretch: true, dates: false };
/// Midnight on 1 January 2012.
const NEW_YEAR: f64 = 1_325_376_000_000.0;

fn charting(points: &[[f64; 2]], scale: Scale) -> Model {
    let mut model = editing(points, Options::new(Method::MONOTONE));
    model.set_display(Display { axes: true, scale, ..Display::default() });
    model
}

fn spelled(ticks: Vec<Tick>) -> String {
    let words = ticks.iter().map(|tick| format!("{} {}", tick.text, tick.context).trim().to_owned());
    words.collect::<Vec<_>>().join(" | ")
}

#[test]
fn number_ticks_are_round_and_spelled_alike() {
    for (low, high, least, expected) in [
        (1880.0, 2023.0, 30.0, "1900 | 1950 | 2000"),
        (-0.25, 0.3, 0.1, "-0.2 | -0.1 | 0.0 | 0.1 | 0.2 | 0.3"),
        (0.0, 25_000.0, 9000.0, "0 | 10,000 | 20,000"),
        (0.0, 1.6e6, 4e5, "0 | 0.5M | 1.0M | 1.5M"),
        (7e9, 7e9 + 2.0, 1.0, "7,000,000,000 | 7,000,000,001 | 7,000,000,002"),
        (0.0, 4.5e-9, 2e-9, "0 | 2e-9 | 4e-9"),
        (-3e40, 0.0, 2e40, "-2e40 | 0"),
        (1e20, 1e20, 1.0, ""),
    ] {
        assert_eq!(spelled(number_ticks(low, high, least)), expected);
    }
}

#[test]
fn date_ticks_follow_the_calendar_and_say_each_year_or_day_once() {
    for (before, after, least, expected) in [
        (9000.0 * DAY, 0.0, 3000.0 * DAY, "1990 | 2000 | 2010"),
        (200.0 * DAY, 100.0 * DAY, 70.0 * DAY, "Jul 2011 | Oct | Jan 2012 | Apr"),
        (7.0 * DAY, 9.0 * DAY, 3.0 * DAY, "Dec 26 2011 | Jan 2 2012 | Jan 9"),
        (7.0 * HOUR, 7.0 * HOUR, 4.0 * HOUR, "18:00 Dec 31, 2011 | 00:00 Jan 1, 2012 | 06:00"),
        (0.0, 20_000.0, 9000.0, "00:00:00 Jan 1, 2012 | 00:00:15"),
        (0.0, 300.0, 150.0, "00:00:00.000 Jan 1, 2012 | 00:00:00.200"),
    ] {
        assert_eq!(spelled(date_ticks(NEW_YEAR - before, NEW_YEAR + after, least)), expected);
    }
    assert_eq!(spelled(date_ticks(-HOUR, 13.0 * HOUR, 4.0 * HOUR)), "00:00 | 06:00 | 12:00");
}

#[test]
fn the_calendar_agrees_with_known_dates() {
    for (time, text) in [
        (0.0, "1970-01-01"),
        (-1.0, "1969-12-31 23:59:59.999"),
        (951_782_400_000.0, "2000-02-29"),
        (-2_203_891_200_000.0, "1900-03-01"),
        (NEW_YEAR + 5.0 * HOUR, "2012-01-01 05:00"),
        (-62_135_596_800_000.0, "0001-01-01"),
        (8.64e15, "275760-09-13"),
    ] {
        assert_eq!(iso_date(time), text);
    }
    for month in (-30_000..30_000).map(f64::from) {
        assert_eq!([month_of(month_start(month)), month_of(month_start(month) - 1.0)], [month, month - 1.0]);
    }
}

#[test]
fn with_y_up_drags_and_arrow_keys_follow_the_screen() {
    let mut model = charting(&[[1950.0, -0.2], [1980.0, 0.3], [2020.0, 1.0]], CHART);
    let place = |model: &Model, index| model.on_screen(Target::Knot(index)).unwrap();
    assert!(place(&model, 0).y > 340.0 && place(&model, 2).y < 40.0 && place(&model, 2).x > 760.0);
    let before = place(&model, 1);
    drag(&mut model, Target::Knot(1), (0.0, -30.0));
    assert!(place(&model, 1).distance(before - (0.0, 30.0)) < 0.1 && model.curve.points[1][1] > 0.3);
    model.perform(Nudge([0.0, -1.0]));
    assert!(place(&model, 1).y < before.y - 30.9);
}

#[test]
fn a_dragged_date_lands_on_a_day_and_is_read_out_as_one() {
    let points = [0.0, 400.0, 1400.0].map(|days| [NEW_YEAR + days * DAY, days]);
    let mut model = charting(&points, Scale { dates: true, ..CHART });
    assert_eq!(model.describe(Target::Knot(1)), "Knot 2 of 3: x 2013-02-04, y 400");
    drag(&mut model, Target::Knot(1), (13.3, 0.0));
    model.perform(Nudge([1.0, 0.0]));
    assert!(model.curve.points[1][0] > points[1][0] && model.curve.points[1][0] % DAY == 0.0);
}

#[test]
fn a_knot_added_between_two_days_is_not_rounded_onto_either() {
    let days: Vec<_> = (0..2000).map(|day| [NEW_YEAR + f64::from(day) * DAY, f64::from(day % 7)]).collect();
    let mut model = charting(&days, Scale { dates: true, ..CHART });
    model.select(Some(Target::Knot(0)));
    model.perform(Add);
    assert_eq!(iso_date(model.curve.points[1][0]), "2012-01-01 12:00");
}

#[test]
fn a_map_keeps_its_aspect_and_a_level_series_gets_a_range() {
    let mut model = charting(&[[10.0, 60.0], [12.0, 61.0]], CHART);
    model.set_units(Units { aspect: Some(0.5), ..Units::default() });
    let side = model.on_screen(Target::Knot(1)).unwrap() - model.on_screen(Target::Knot(0)).unwrap();
    assert!(side.x > 300.0 && (side.x + side.y).abs() < 1e-9);
    let level = charting(&[[NEW_YEAR, 50.0], [NEW_YEAR + DAY, 50.0]], Scale { dates: true, ..CHART });
    assert!(level.axes().unwrap().labels.iter().any(|label| label.text == "52"));
}

#[test]
fn labels_sit_at_their_values_and_never_collide_at_any_size_or_zoom() {
    let mut rng = fastrand::Rng::with_seed(13);
    for _ in 0..500 {
        let (size, offset) = (10f64.powi(rng.i32(-9..12)), [0.0, -3.0, 1000.0][rng.usize(0..3)]);
        let mut model = charting(&CIRCLES.map(|point| point.map(|v| (v / 700.0 + offset) * size)), CHART);
        model.resize(Size::new(300.0 + 1000.0 * rng.f64(), 200.0 + 500.0 * rng.f64()));
        model.pan_and_zoom(
            Vec2::new(rng.f64(), rng.f64()) * 200.0,
            0.1 + 20.0 * rng.f64(),
            Point::new(150.0, 90.0),
        );
        let labels = model.axes().unwrap().labels;
        let (across, up): (Vec<_>, Vec<_>) = labels.iter().partition(|label| label.anchor == "middle");
        assert!(!across.is_empty() && up.len() >= 2);
        assert!(across.windows(2).all(|two| two[1].at.x - two[0].at.x > 6.0 * two[0].text.len() as f64));
        for label in up {
            let text = label.text.replace(',', "").replace('M', "e6").replace('B', "e9").replace('T', "e12");
            let y = model.viewport.to_screen(Point::new(0.0, text.parse().unwrap())).y;
            assert!((label.at.y - FONT_SIZE / 3.0 - y).abs() < 0.6, "{text}");
        }
    }
}

#[test]
fn awkward_data_in_awkward_views_gives_finite_axes_and_can_be_edited() {
    let mut rng = fastrand::Rng::with_seed(7);
    let values =
        [0.0, 1.0, -1e-300, 5e-324, 0.1 + 0.2, 0.3, NEW_YEAR, NEW_YEAR + 0.001, -8.7e15, 8.6e15, 1e100];
    for _ in 0..3000 {
        let points: Vec<_> =
            (0..rng.usize(0..4)).map(|_| [0; 2].map(|_| rng.choice(values).unwrap())).collect();
        let mut model = editing(&points, Options::default());
        let scale = Scale { y_up: rng.bool(), stretch: rng.bool(), dates: rng.bool() };
        model.set_display(Display { axes: true, scale, ..Display::default() });
        let [width, height] = [0; 2].map(|_| rng.choice([1.0, 40.0, 375.0, 5000.0]).unwrap());
        model.resize(Size::new(width, height));
        model.pan_and_zoom(Vec2::ZERO, rng.choice([1e-3, 1.0, 1e5]).unwrap(), Point::new(20.0, 20.0));
        for command in [Add, Nudge([1.0, -1.0]), AddAt(Point::new(30.0, 9.0))] {
            model.perform(command);
        }
        let labels = model.axes().unwrap().labels;
        assert!(labels.len() < 400 && model.curve.check().is_ok(), "{points:?}");
        assert!(labels.iter().all(|label| label.at.is_finite() && label.text.len() < 30), "{points:?}");
        assert!(model.marks().1.iter().all(|&mark| !model.describe(mark).contains("NaN")), "{points:?}");
    }
}

#[test]
fn the_look_follows_the_spacing_on_screen_whatever_the_number_of_knots() {
    let row = |count: u32, gap: f64| {
        let points: Vec<_> = (0..count).map(|i| [20.0 + gap * f64::from(i), 200.0]).collect();
        editing(&points, Options::default())
    };
    assert_eq!(
        [row(4, 200.0), row(3, 5.0), row(30, 25.0), row(100, 7.0), row(100, 3.0), row(5000, 0.1)]
            .map(|m| m.look()),
        [Look::Bold, Look::Dotted, Look::Bold, Look::Dotted, Look::Line, Look::Line]
    );
    let mut model = row(5000, 0.1);
    model.pan_and_zoom(Vec2::ZERO, 1000.0, Point::new(200.0, 200.0));
    assert_eq!(model.look(), Look::Chart);
    let mut model = circles();
    drag(&mut model, Target::Knot(1), (200.0, 0.0));
    assert_eq!(model.look(), Look::Bold);
}

#[test]
fn any_knot_of_a_long_curve_can_be_taken_and_a_drag_redraws_few_chunks() {
    let mut model = editing(&wave(100_000), Options::default());
    let (knot, (look, marks)) = (Target::Knot(50_001), model.marks());
    let at = model.on_screen(knot).unwrap();
    assert_eq!((marks.len(), model.pick_in_crowd(look, &marks, at, false)), (12, Some(knot)));
    model.tap(at);
    assert!(model.marks().1.contains(&knot));
    // A finger that lands beside the selected knot takes that one, and not whichever lies beneath it.
    assert_eq!(model.pick_in_crowd(look, &marks, at + (4.0, -9.0), true), Some(knot));
    drag(&mut model, knot, (0.0, 40.0));
    assert!(!model.damage.everything);
    assert!(model.damage.segments.iter().all(|&range| model.chunks_of(range)[0].len() <= 2));
}
