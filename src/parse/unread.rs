//! Formats that are not read, but would be taken for a table or for damage. Each is named, with what to do instead.

use super::text::{is_among, pieces};

pub(super) const POLYLINE: &str =
    "this is an encoded polyline: ask the service for GeoJSON, or decode it to a list of coordinates";
const DXF: &str = "this is a DXF drawing: export it as SVG";
/// The signatures of binary formats, each after its offset in the file.
const SIGNATURES: [(usize, &[u8], &str); 5] = [
    (
        0,
        b"PK\x03\x04",
        "this is a workbook or an archive: save the sheet as CSV, or paste its cells, or unzip a KMZ",
    ),
    (0, b"\xd0\xcf\x11\xe0", "this is a workbook: save the sheet as CSV, or paste its cells"),
    (0, b"\x1f\x8b", "this is compressed with gzip: unpack it first"),
    (8, b".FIT", "this is a FIT activity: export it as GPX"),
    (0, b"AutoCAD Binary DXF", DXF),
];

/// Why a file's bytes are refused, if they start as one of these formats does.
pub(super) fn binary(file: &[u8]) -> Option<&'static str> {
    // A FIT file's first byte is the length of its header, which tells it from the title `Morning1.FIT`.
    let matches = |at: usize, signature| {
        file.get(at..).is_some_and(|rest| rest.starts_with(signature)) && (at == 0 || file[0] < b' ')
    };
    SIGNATURES.iter().find(|(at, signature, _)| matches(*at, signature)).map(|(.., message)| *message)
}

/// Why a text is refused, if it starts as one of these formats does. `body` is the text after its comments.
pub(super) fn text(text: &str, body: &str) -> Option<&'static str> {
    let lines = |text| pieces(text, "\n").map(str::trim);
    let is_jcamp = |line: &str| {
        line.starts_with("##") && is_among("JCAMP JCAMPDX XYDATA", pieces(line, "#=-_ ").next().unwrap_or(""))
    };
    // A DXF file alternates codes and their values, and the code 999 starts a comment.
    let mut records = lines(body);
    let first_record =
        std::iter::from_fn(|| records.next().zip(records.next())).find(|(code, _)| *code != "999");
    if lines(text).take_while(|line| line.starts_with(['#', '$']) || line.is_empty()).any(is_jcamp) {
        Some("this is a JCAMP-DX spectrum: export it as CSV")
    } else if lines(body).take(3).any(is_nmea) {
        Some("this is an NMEA log: convert it to GPX, as GPSBabel does")
    } else if first_record == Some(("0", "SECTION")) {
        Some(DXF)
    } else {
        is_polyline(body.trim().trim_matches('"')).then_some(POLYLINE)
    }
}

/// Whether a line holds a sentence such as `$GPGGA,101500,…*47`. A logger may have put a time before it.
fn is_nmea(line: &str) -> bool {
    let Some((name, _)) = line.split_once('$').and_then(|(_, sentence)| sentence.split_once(',')) else {
        return false;
    };
    let has_checksum = matches!(line.as_bytes(), [.., b'*', high, low] if high.is_ascii_hexdigit() && low.is_ascii_hexdigit());
    let is_from_satellites =
        name.len() == 5 && name.get(..2).is_some_and(|talker| is_among("GP GN GL GA GB BD", talker));
    name.bytes().all(|byte| byte.is_ascii_uppercase() || byte.is_ascii_digit())
        && (has_checksum || is_from_satellites)
}

/// Whether text could be two places or more in Google's encoding. That writes each coordinate as any characters from
/// `_` to `~`, and then one from `?` to `^`.
pub(super) fn is_polyline(text: &str) -> bool {
    let ends_number = |byte: &u8| *byte < b'_';
    text.bytes().all(|byte| (b'?'..=b'~').contains(&byte))
        && text.as_bytes().last().is_some_and(ends_number)
        && text.bytes().any(|byte| byte > b'_')
        && (4..text.len()).contains(&text.bytes().filter(ends_number).count())
}
