//! Damaged and hostile files give an error or numbers in range, and never a panic.

use super::*;
use crate::support::test;

#[test]
fn damaged_files_give_an_error_or_numbers_in_range() {
    let mut seeds = fixtures::texts();
    seeds.extend(
        [
            "# a b\n31 Mar 2024 1:30 PM  2,5\n",
            "m <- matrix(c(0:3, 5L, 7, 6, 9), ncol = 2)",
            "<svg><svg viewBox='0 0 2 2' width='9' height='9'><path d='M0 0A5 3 20 1 0 4 4q1 1 2 0t2 0z'/></svg></svg>",
        ]
        .map(String::from),
    );
    let pieces: Vec<&str> =
        ",~;~\t~ ~\n~\r~\"~'~#~-~.~e9~e999~é~°~\0~[~]~{~}~(~)~<~>~</~&~/~\\~:~=~%~0~Q1~sep=~points='~```\n"
            .split('~')
            .collect();
    let (mut rng, mut read) = (Rng::with_seed(60), 0);
    for _ in 0..20_000 {
        let mut file = seeds[rng.usize(0..seeds.len())].as_bytes().to_vec();
        for _ in 0..rng.usize(1..6) {
            let at = rng.usize(0..=file.len());
            file.splice(at..file.len().min(at + rng.usize(0..3)), pieces[rng.usize(0..pieces.len())].bytes());
        }
        let result = if rng.bool() {
            parse_points(&file, None)
        } else {
            parse_series(&file, Series::Index(rng.usize(0..2)), None)
        };
        if let Ok(points) = result {
            assert!(points.iter().flatten().all(|v| v.is_nan() || v.abs() <= MAX_COORDINATE));
            read += 1;
        }
    }
    assert!(read > 500);
}

#[test]
fn deep_nesting_is_refused() {
    refuses(format!("<svg>{}", "<g>".repeat(100_000)), "nested");
    refuses("[".repeat(100_000), "nested");
    refuses(format!("x = {}1{}", "c(".repeat(100_000), ")".repeat(100_000)), "nested");
    refuses(format!("POLYGON {}0 0", "(".repeat(100_000)), "looks like WKT");
    let deep = format!("<svg>{}<path d='M0 5 1 7 2 6 3 9'/>{}</svg>", "<g>".repeat(900), "</g>".repeat(900));
    reads(deep, &FOUR);
}

#[test]
fn declared_entities_are_never_expanded() {
    let level = |level: usize| format!("<!ENTITY e{level} \"{}\">", format!("&e{};", level - 1).repeat(10));
    let laughs = format!("<!DOCTYPE svg [<!ENTITY e0 \"1 1 \">{}]>", (1..30).map(level).collect::<String>());
    reads(format!("{laughs}<svg><desc>&e29;</desc><path id='&e29;' d='M0 5 1 7 2 6 3 9'/></svg>"), &FOUR);
    refuses(format!("{laughs}<svg><polyline points='&e29;'/></svg>"), "not a number");
    refuses(format!("{laughs}<kml><LineString><coordinates>&e29;</coordinates></LineString></kml>"), "&e29;");
}

#[test]
fn a_few_characters_cannot_ask_for_much_work() {
    refuses("x = 1:2000000000\ny = [1 2]", "code");
    refuses(format!("x = [{}]", "1:900000 ".repeat(1000)), "code");
    assert_eq!(parse_points("M0 0A1e50 1e50 0 1 1 1 0", None).unwrap().len(), 5);
    refuses("M0 0l1e100 0 1e100 0", "1e100");
    refuses("M0 0 1 1".repeat(200_001), "200,000");
}

#[test]
fn a_file_that_is_cut_short_is_refused() {
    // Shapely's `<LINESTRING (…)>` is whole without its last bracket.
    for text in
        fixtures::texts().iter().filter(|text| text.starts_with(['<', '{']) && !text.starts_with("<LINE"))
    {
        let cuts = (6..text.trim_end().len()).filter(|&end| text.is_char_boundary(end));
        for end in cuts.step_by(7) {
            assert!(parse_series(&text[..end], Series::Index(0), None).is_err(), "{}", &text[..end]);
        }
    }
}
