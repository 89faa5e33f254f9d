use super::{circles, exported, imported, plain};
use crate::editor::Curve;
use crate::page::logic::coordinates::{AxisKind, Layout};
use crate::page::logic::drawing::Drawing;
use crate::page::logic::examples::EXAMPLES;
use crate::page::logic::export;
use crate::page::logic::format::{Link, Unreadable, pack, unpack};
use crate::page::logic::shown::Shown;
use crate::page::logic::source::Way;
use crate::{Axis, Knot, Method, Options};
use base64::Engine;
use serde_json::Value;

fn packed(json: &[u8]) -> String {
    base64::engine::general_purpose::URL_SAFE_NO_PAD
        .encode(miniz_oxide::deflate::compress_to_vec_zlib(json, 1))
}

fn content_of(drawing: &Drawing) -> Value {
    let bytes = base64::engine::general_purpose::URL_SAFE_NO_PAD.decode(pack(drawing)).unwrap();
    serde_json::from_slice(&miniz_oxide::inflate::decompress_to_vec_zlib(&bytes).unwrap()).unwrap()
}

fn elaborate() -> Drawing {
    let pinned =
        Knot::default().corner(true).smoothness(0.5).handle_in([-40.0, 0.1]).handle_out([30.0, -25.0]);
    let options = Options::new(Method::Hobby { tension: 1.5 }).closed(true).smoothness(0.9).at(2, pinned);
    let points = vec![[60.0, 60.5], [220.0, 300.0], [420.25, 1e-7], [700.0, 0.1 + 0.2]];
    let shown = Shown { handles: true, polyline: true, compare: true, ..Shown::default() };
    Drawing { shown, ..plain(Curve { points, options }) }
}

#[test]
fn the_frozen_links_of_version_1_open_whole() {
    let links: Vec<serde_json::Value> =
        serde_json::from_str(include_str!("../../../../tests/fixtures/links-v1.json")).unwrap();
    let plain = |options| plain(Curve { options, ..circles() });
    let expected = [
        elaborate(),
        plain(Options::default()),
        plain(Options::new(Method::NaturalAlong { axis: Axis::X })),
        plain(Options::new(Method::CatmullRom { alpha: 0.5 })),
        plain(Options::new(Method::Spencer { tension: 0.4 })),
        plain(Options::new(Method::Monotone { axis: Axis::X })),
        Drawing {
            shown: Shown { curvature: true, ..Shown::default() },
            ..plain(Options::new(Method::Natural { alpha: 0.25 }))
        },
    ];
    assert_eq!(links.len(), expected.len());
    for (link, expected) in links.iter().zip(expected) {
        assert_eq!(unpack(link["packed"].as_str().unwrap()), Ok(expected));
    }
}

#[test]
fn every_example_and_every_setting_survives_packing() {
    let examples = EXAMPLES.iter().map(|example| example.drawing().unwrap());
    for saved in examples.chain([elaborate(), Drawing::default()]) {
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
    assert_eq!(unpack(&packed(br#"{"version":4,"curves":[]}"#)), Err(Unreadable::Newer));
    for content in [
        r#""points":[[1e101,0]]"#,
        r#""points":[[0,0,0]]"#,
        r#""options":{}"#,
        r#""points":[[0,0]],"options":{"bend":1}"#,
        r#""points":[[0,0]],"view":{"layout":"map","latitude":90}"#,
        r#""points":[[0,0]],"follow":{"way":"trend"}"#,
        r#""points":[[0,0]],"source":{"points":[[1e101,0]]},"follow":{"way":"trend"}"#,
        r#""points":[[0,0]],"source":{"points":[[1,0]]},"follow":{"way":"simplified","tolerance":0}"#,
        r#""points":[[0,0]],"options":{"method":"<img>"}"#,
        r#""points":[[0,0]],"options":{"at":{"1":{"corner":true}}}"#,
        r#""points":[[0,0]],"options":{"at":{"0":{"handleIn":[]}}}"#,
        r#""points":[[0,0],[2,0],[1,0]],"options":{"axis":"x"}"#,
    ] {
        for version in [1, 2] {
            let json = format!(r#"{{"version":{version},{content}}}"#);
            assert_eq!(unpack(&packed(json.as_bytes())), Err(Unreadable::Damaged), "{json}");
        }
    }
}

#[test]
fn whatever_fuzzed_content_opens_can_be_exported_and_saved_again() {
    let seed = br#"{"version":2,"source":{"points":[[0,1],[2,5],[7,2]]},"follow":{"way":"trend","detail":2},"view":{"layout":"chart","kinds":["date","number"]},"show":["axes","source"],"points":[[0,0],[3,3],[6,1]],"options":{"method":"spencer","closed":true,"tension":2,"smoothness":1,"at":{"1":{"handleIn":[1,2]}}}}"#;
    let (mut rng, mut opened) = (fastrand::Rng::with_seed(70), 0);
    let pieces = ["0", "-", "9", "e99", "e-320", "e308", ",", "]", "\"", ".", "null", "[0,0],"];
    for _ in 0..4000 {
        let mut json = seed.to_vec();
        for _ in 0..rng.usize(1..3) {
            let at = rng.usize(0..json.len());
            json.splice(at..at + rng.usize(0..2), pieces[rng.usize(0..pieces.len())].bytes());
        }
        if let Ok(saved) = unpack(&packed(&json)) {
            let live = exported(&saved, |picture| export::live_snippet(picture, "")).unwrap();
            for text in
                [live, exported(&saved, export::still_snippet), export::curve_csv(&saved, None).unwrap()]
            {
                assert!(!text.contains("NaN"));
            }
            assert_eq!(unpack(&pack(&saved)), Ok(saved));
            opened += 1;
        }
    }
    assert!(opened > 50);
}

#[test]
fn the_frozen_links_of_version_2_open_whole() {
    let links: Vec<Value> =
        serde_json::from_str(include_str!("../../../../tests/fixtures/links-v2.json")).unwrap();
    let opened: Vec<Drawing> =
        links.iter().map(|link| unpack(link["packed"].as_str().unwrap()).unwrap()).collect();
    assert_eq!(opened.len(), 6);
    for (link, saved) in links.iter().zip(&opened) {
        // Packing it again writes every key of the content in its new place, so none was lost in reading.
        let (old, new) = (&link["content"], content_of(saved));
        for (key, value) in old.as_object().unwrap().iter().filter(|(key, _)| *key != "version") {
            let moved = match key.as_str() {
                "source" => &new["sources"][0],
                "show" | "view" => &new[key],
                _ => &new["curves"][0][key],
            };
            assert_eq!(moved, value, "{key}");
        }
    }
    assert_eq!(opened[0], elaborate());
    let (trend, following) = (&opened[1], opened[1].following());
    assert_eq!(
        (trend.coordinates.layout, trend.coordinates.kinds),
        (Layout::Chart, [AxisKind::Date, AxisKind::Number])
    );
    assert_eq!((following.way, following.detail, following.source.points.len()), (Way::Trend, Some(2.5), 5));
    assert!(following.is_edited && trend.shown.axes && trend.shown.source);
    assert_eq!(opened[2].knots().points, *opened[2].following().source.points);
}

#[test]
fn version_1_ignores_what_it_always_ignored() {
    let json = br#"{"version":1,"points":[[0,0]],"options":{"method":"hobby","alpha":0.2,"axis":null},"show":["axes"]}"#;
    let curve = Curve { points: vec![[0.0; 2]], options: Options::new(Method::HOBBY) };
    assert_eq!(unpack(&packed(json)), Ok(plain(curve)));
    let with_view = br#"{"version":1,"points":[[0,0]],"view":{}}"#;
    assert_eq!(unpack(&packed(with_view)), Err(Unreadable::Damaged));
}

#[test]
fn a_link_leaves_out_a_source_that_is_too_large_for_it() {
    let mut rng = fastrand::Rng::with_seed(1);
    let rows = |count| (0..count).map(|x| format!("{x},{}\n", rng.f64())).collect::<String>();
    let [small, large] = [100, 5000].map(rows).map(|file| imported(&file));
    assert!(matches!(small.link(), Link::Whole(packed) if unpack(&packed) == Ok(small.clone())));
    assert_eq!(large.link(), Link::WithoutSource);
    let Link::Whole(bare) = large.without_source().link() else { panic!("the trend alone fits") };
    let opened = unpack(&bare).unwrap();
    assert_eq!((opened.knots(), opened.coordinates), (large.knots(), large.coordinates.clone()));
    let mut every = large.clone();
    every.set_knots(0, large.following().source.curve());
    assert_eq!(every.link(), Link::TooLarge);
}

#[test]
fn the_frozen_links_of_version_3_open_whole() {
    let links: Vec<Value> =
        serde_json::from_str(include_str!("../../../../tests/fixtures/links-v3.json")).unwrap();
    assert_eq!(links.len(), 4);
    for link in links {
        assert_eq!(content_of(&unpack(link["packed"].as_str().unwrap()).unwrap()), link["content"]);
    }
}

#[test]
fn a_flat_function_from_an_older_version_is_still_stretched() {
    for (points, layout) in
        [("[[1900,0],[1950,2],[2000,1]]", Layout::Stretched), ("[[0,0],[5,2],[9,1]]", Layout::Drawing)]
    {
        let json = format!(r#"{{"version":1,"points":{points},"options":{{"method":"monotone"}}}}"#);
        assert_eq!(unpack(&packed(json.as_bytes())).unwrap().coordinates.layout, layout);
    }
}

#[test]
fn version_3_refuses_what_is_not_a_colour_a_size_or_a_curve() {
    let open = |curve: &str, rest: &str| {
        unpack(&packed(format!(r#"{{"version":3,"curves":[{{"points":[[0,0]]{curve}}}]{rest}}}"#).as_bytes()))
    };
    assert!(open(r##","style":{"fill":"#00ff0080"}"##, r#","frame":[0,0,9,9]"#).is_ok());
    for style in
        [r#""line":"red;x:url(//a)""#, r##""fill":"#+12345""##, r##""fill":"#fff\"/>""##, r#""width":-1"#]
    {
        assert_eq!(open(&format!(r#","style":{{{style}}}"#), ""), Err(Unreadable::Damaged), "{style}");
    }
    for rest in [
        r#","selected":1"#,
        r#","frame":[0,0,0,9]"#,
        r#","background":"url(a)""#,
        r#","sources":[{"points":[[0,0]]}]"#,
    ] {
        assert_eq!(open("", rest), Err(Unreadable::Damaged), "{rest}");
    }
    for curve in [r#","joined":true"#, r#","follow":{"way":"every"}"#] {
        assert_eq!(open(curve, ""), Err(Unreadable::Damaged), "{curve}");
    }
}
