use super::examples::{EXAMPLES, circles, sweep_tension};
use super::format::{Saved, Unreadable, pack, unpack};
use super::import::{Imported, choose_columns, import};
use super::{export, style};
use crate::editor::model::Drawing;
use crate::parse::Sheet;
use crate::{Axis, Knot, Method, Options};
use base64::Engine;

fn packed(json: &[u8]) -> String {
    base64::engine::general_purpose::URL_SAFE_NO_PAD
        .encode(miniz_oxide::deflate::compress_to_vec_zlib(json, 1))
}

fn elaborate() -> Saved {
    let pinned =
        Knot::default().corner(true).smoothness(0.5).handle_in([-40.0, 0.1]).handle_out([30.0, -25.0]);
    let options = Options::new(Method::Hobby { tension: 1.5 }).closed(true).smoothness(0.9).at(2, pinned);
    let points = vec![[60.0, 60.5], [220.0, 300.0], [420.25, 1e-7], [700.0, 0.1 + 0.2]];
    Saved { drawing: Drawing { points, options }, show: [true, false, true, true] }
}

#[test]
fn the_frozen_links_of_version_1_open_whole() {
    let links: Vec<serde_json::Value> =
        serde_json::from_str(include_str!("../../../tests/fixtures/links-v1.json")).unwrap();
    let plain = |options| Saved { drawing: Drawing { options, ..circles() }, show: [false; 4] };
    let expected = [
        elaborate(),
        plain(Options::default()),
        plain(Options::new(Method::NaturalAlong { axis: Axis::X })),
        plain(Options::new(Method::CatmullRom { alpha: 0.5 })),
        plain(Options::new(Method::Spencer { tension: 0.4 })),
        plain(Options::new(Method::Monotone { axis: Axis::X })),
        Saved { show: [false, true, false, false], ..plain(Options::new(Method::Natural { alpha: 0.25 })) },
    ];
    assert_eq!(links.len(), expected.len());
    for (link, expected) in links.iter().zip(expected) {
        assert_eq!(unpack(link["packed"].as_str().unwrap()), Ok(expected));
    }
}

#[test]
fn every_example_and_every_setting_survives_packing() {
    let examples = EXAMPLES.iter().map(|example| Saved { drawing: (example.drawing)(), show: [false; 4] });
    for saved in examples.chain([elaborate(), Saved::default()]) {
        assert_eq!(unpack(&pack(&saved)), Ok(saved));
    }
}

#[test]
fn a_cut_or_altered_link_never_opens_as_another_drawing() {
    let link = pack(&elaborate());
    for at in 0..link.len() {
        assert_eq!(unpack(&link[..at]), Err(Unreadable::Damaged));
        for letter in ["A", "z", "-", "%", ""] {
            let opened = unpack(&[&link[..at], letter, &link[at + 1..]].concat());
            assert!(opened == Err(Unreadable::Damaged) || opened == Ok(elaborate()));
        }
    }
}

#[test]
fn a_sound_link_with_unsound_content_is_refused() {
    assert_eq!(unpack(&packed(br#"{"version":2,"curves":[]}"#)), Err(Unreadable::Newer));
    for content in [
        r#""points":[[1e101,0]]"#,
        r#""points":[[0,0,0]]"#,
        r#""points":[[0,0]],"options":{"method":"<img>"}"#,
        r#""points":[[0,0]],"options":{"at":{"1":{"corner":true}}}"#,
        r#""points":[[0,0]],"options":{"at":{"0":{"handleIn":[]}}}"#,
        r#""points":[[0,0],[2,0],[1,0]],"options":{"axis":"x"}"#,
    ] {
        assert_eq!(
            unpack(&packed(format!(r#"{{"version":1,{content}}}"#).as_bytes())),
            Err(Unreadable::Damaged)
        );
    }
}

#[test]
fn whatever_fuzzed_content_opens_can_be_exported_and_saved_again() {
    let seed = br#"{"version":1,"points":[[0,0],[3,3],[6,1]],"options":{"method":"spencer","closed":true,"tension":2,"smoothness":1,"at":{"1":{"handleIn":[1,2]}}}}"#;
    let (mut rng, mut opened) = (fastrand::Rng::with_seed(70), 0);
    let pieces = ["0", "-", "9", "e99", "e-320", "e308", ",", "]", "\"", ".", "null", "[0,0],"];
    for _ in 0..10_000 {
        let mut json = seed.to_vec();
        for _ in 0..rng.usize(1..3) {
            let at = rng.usize(0..json.len());
            json.splice(at..at + rng.usize(0..2), pieces[rng.usize(0..pieces.len())].bytes());
        }
        if let Ok(saved) = unpack(&packed(&json)) {
            assert!(!export::embed(&saved, "").unwrap().contains("NaN"));
            assert_eq!(unpack(&pack(&saved)), Ok(saved));
            opened += 1;
        }
    }
    assert!(opened > 100);
}

fn imported(file: &str) -> Result<Imported, String> {
    let sheet = Sheet::read(file.as_bytes(), None).unwrap();
    import(&sheet, choose_columns(&sheet).unwrap(), None, (1000.0, 500.0).into(), Method::HOBBY)
}

#[test]
fn a_series_is_plotted_the_right_way_up_and_fills_the_view() {
    let chart = imported("date,price\n2024-01-01,10\n2024-01-02,\n2024-01-03,30\n2024-01-05,15").unwrap();
    assert_eq!(chart.drawing.points, [[0.0, 400.0], [400.0, 0.0], [800.0, 300.0]]);
    assert_eq!(chart.drawing.options.method, Method::MONOTONE);
    assert_eq!(chart.summary(), "Read 4 rows; 1 left out for empty cells.");
    for file in [
        "1900 13.7\n1960 14\n2020 15",
        "1900 100\n1960 250\n2020 300",
        "month,sales\n0,100\n100,200\n300,400",
        "0,0\n1,1\n2,4",
    ] {
        assert!(imported(file).unwrap().is_chart, "{file}");
    }
}

#[test]
fn values_with_only_labels_are_plotted_against_their_row_number() {
    for file in ["Month\tSales\nJan\t1\nFeb\t5\nMar\t2", "1\n5\n2"] {
        assert_eq!(imported(file).unwrap().drawing.points, [[0.0, 400.0], [400.0, 0.0], [800.0, 300.0]]);
    }
    assert!(imported("x,y\na,1\nb,2\nc,3").is_err());
}

#[test]
fn screen_units_are_kept_and_an_outline_keeps_its_proportions() {
    let screen = imported("x,y\n60,60\n220,300\n420,300\n700,240").unwrap().drawing;
    assert_eq!(screen, Drawing { options: Options::new(Method::HOBBY), ..circles() });
    let ring = imported("lon,lat\n0,50\n2,50\n2,51\n0,50").unwrap().drawing;
    assert_eq!((ring.points, ring.options.closed), (vec![[0.0, 400.0], [800.0, 400.0], [800.0, 0.0]], true));
    assert!(imported("x,y\n1,\n,2").is_err());
}

#[test]
fn switching_to_monotone_finds_an_axis_or_says_which_knot_turns_back() {
    let by = |points: [[f64; 2]; 3]| {
        style::switched(&Drawing { points: points.to_vec(), ..Drawing::default() }, Method::MONOTONE)
    };
    assert_eq!(by([[0.0, 0.0], [5.0, 1.0], [0.0, 2.0]]).options.method, Method::Monotone { axis: Axis::Y });
    let error = by([[0.0, 0.0], [5.0, 5.0], [0.0, 2.0]]).check().err().unwrap();
    assert!(style::explain(&error).contains("along x, but knot 3"));
}

#[test]
fn a_sweep_visits_its_stops() {
    for (step, expected) in [0.5, 1.0, 0.0, 1.0 / 3.0].into_iter().enumerate() {
        assert!((sweep_tension(step as f64 / 3.0) - expected).abs() < 1e-15);
    }
}
