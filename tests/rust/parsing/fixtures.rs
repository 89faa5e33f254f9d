//! The cases that the JavaScript tests read too: small ones of each kind, and files laid out as real tools export them.

use super::*;
use crate::support::test;
use serde_json::Value;

/// These tests also run in a browser, so the files are compiled in.
macro_rules! files {
    ($($name:literal)*) => { [$(($name, include_str!(concat!("../../fixtures/files/", $name)))),*] };
}

const FILES: [(&str, &str); 21] = files![
    "campbell.dat" "figma.svg" "fred.json" "garmin.gpx" "giss.csv" "giss.txt" "google-earth.kml" "illustrator.svg"
    "inkscape.svg" "lednicer.dat" "noaa-buoy.txt" "noaa-monthly.csv" "noaa-monthly.txt" "noaa-station.csv"
    "picoscope.csv" "qgis.geojson" "selig.dat" "tektronix-mso.csv" "tektronix.csv" "world-bank-databank.csv"
    "world-bank.csv"
];

/// Whether a message matches a regular expression that has only `|` and `.*` in it.
fn matches(pattern: &str, message: &str) -> bool {
    let has_in_order =
        |parts: &str| parts.split(".*").try_fold(message, |rest, part| Some(rest.split_once(part)?.1));
    pattern.split('|').any(|parts| has_in_order(parts).is_some())
}

fn check(text: &str, case: &Value) {
    let index = |value: &Value| value.as_u64().unwrap() as usize;
    let columns = case["options"]["columns"].as_array().map(|columns| {
        [&columns[0], &columns[1]]
            .map(|column| column.as_str().map_or_else(|| Column::Index(index(column)), Column::Name))
    });
    let result = match &case["options"]["series"] {
        Value::Null => parse_points(text, columns),
        Value::String(name) => parse_series(text, Series::Name(name), columns),
        place => parse_series(text, Series::Index(index(place)), columns),
    };
    if let Some(names) = case["errorNames"].as_array() {
        let message = result.expect_err(text).to_string();
        assert!(names.iter().all(|name| message.contains(name.as_str().unwrap())), "{case}: {message}");
    } else if let Some(pattern) = case["error"].as_str() {
        let message = result.expect_err(text).to_string();
        assert!(matches(pattern, &message), "{case}: {message}");
    } else {
        let point = |point: &Value| [0, 1].map(|axis| point[axis].as_f64().unwrap_or(GAP));
        let points: Vec<P> = case["points"].as_array().unwrap().iter().map(point).collect();
        assert_points(result, &points, &case.to_string());
    }
}

#[test]
fn every_small_case_is_read() {
    let cases: Vec<Value> = serde_json::from_str(include_str!("../../fixtures/reader-cases.json")).unwrap();
    assert!(cases.len() > 40);
    cases.iter().for_each(|case| check(case["text"].as_str().unwrap(), case));
}

#[test]
fn every_exported_file_is_read() {
    let cases: Vec<Value> = serde_json::from_str(include_str!("../../fixtures/exported-files.json")).unwrap();
    assert!(cases.len() > FILES.len());
    for case in &cases {
        check(FILES.iter().find(|(name, _)| case["file"] == *name).unwrap().1, case);
    }
}

/// Every text of the fixtures.
pub(super) fn texts() -> Vec<String> {
    let cases: Vec<Value> = serde_json::from_str(include_str!("../../fixtures/reader-cases.json")).unwrap();
    let small = cases.iter().map(|case| case["text"].as_str().unwrap());
    small.chain(FILES.map(|(_, text)| text)).map(String::from).collect()
}
