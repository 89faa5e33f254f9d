//! What the name of a column says about it.

use crate::parse::cell::unit;
use crate::parse::text::{is_among, is_letter, pieces};

/// A name without the unit after it: `time` for `time (s)`, `time [s]` and `time/s`.
pub(in crate::parse) fn bare(name: &str) -> &str {
    let bracketed = name.split_once(['(', '[']).filter(|_| name.ends_with([')', ']']));
    let divided = || name.split_once('/').filter(|(_, after)| unit::is_unit(after.trim()));
    bracketed.or_else(divided).map_or(name, |(before, _)| before.trim_end())
}

/// The place of a name in a list. An exact match is best, then one in another case, then one that leaves out a unit.
pub(in crate::parse) fn place_of(names: &[String], name: &str) -> Option<usize> {
    let is_same = |own: &str| own.chars().map(lower).eq(name.trim().chars().map(lower));
    let tests: [&dyn Fn(&str) -> bool; 3] = [&|own| own == name, &is_same, &|own| is_same(bare(own))];
    tests.iter().find_map(|test| names.iter().position(|own| test(own)))
}

/// The places of two names in a list, if it has both.
pub(in crate::parse) fn both(names: &[String], [x, y]: [&str; 2]) -> Option<[usize; 2]> {
    Some([place_of(names, x)?, place_of(names, y)?])
}

/// A Latin, Greek, Cyrillic or Armenian letter in lower case. Unicode's whole table would add 7 kB to the download.
fn lower(letter: char) -> u32 {
    let code = u32::from(letter);
    match letter {
        'A'..='Z' | 'À'..='Þ' | 'Α'..='Ϋ' | 'А'..='Я' => code + 32,
        'Ѐ'..='Џ' => code + 80,
        'Ա'..='Ֆ' => code + 48,
        // In these blocks, each capital stands just before its small letter, at an even place or at an odd one.
        'Ā'..='į'
        | 'Ĳ'..='ķ'
        | 'Ŋ'..='ŷ'
        | 'Ơ'
        | 'Ș'..='ț'
        | 'Ґ'..='ҿ'
        | 'Ӑ'..='ԯ'
        | 'Ḁ'..='ẕ'
        | 'Ạ'..='ỿ' => code | 1,
        'Ĺ'..='ň' | 'Ź'..='ž' | 'Ư' => code + code % 2,
        'Έ'..='Ί' => code + 37,
        'Ό'..='Ώ' => code + 64 - u32::from(letter != 'Ό'),
        'Ά' => 'ά'.into(),
        'ς' => 'σ'.into(),
        'İ' => 'i'.into(),
        _ => code,
    }
}

/// Whether a name holds `whole`, or has one of the words of `short`, as `gps_lat` does.
fn mentions(name: &str, whole: &str, short: &str) -> bool {
    name.to_ascii_lowercase().contains(whole)
        || name.split(|c: char| !is_letter(c)).any(|word| is_among(short, word))
}

pub(in crate::parse) fn is_longitude(name: &str) -> bool {
    mentions(name, "longitud", "lon lng long")
}

pub(in crate::parse) fn is_latitude(name: &str) -> bool {
    mentions(name, "latitud", "lat")
}

/// Whether it is what pandas and R call the column of row names, if they call it anything.
pub(in crate::parse) fn is_index(name: &str) -> bool {
    name.is_empty() || name.starts_with("Unnamed: ") || is_among("rownames ...1", name)
}

/// Whether it is a name that people give to the numbers of the rows.
pub(in crate::parse) fn is_counter(name: &str) -> bool {
    is_among("# № id idx index no no. nr nr. row rowid record obs", name)
}

pub(in crate::parse) fn is_id(name: &str) -> bool {
    name.eq_ignore_ascii_case("id")
}

/// Whether it names something that is counted, which is an x unless a date or a clock time stands beside it.
pub(in crate::parse) fn is_count(name: &str) -> bool {
    is_among("i n sample frame step point seq sequence scan", name)
}

pub(in crate::parse) fn is_time(name: &str) -> bool {
    mentions(name, "timestamp", "time year") || bare(name).eq_ignore_ascii_case("t")
}

/// Whether it names a part of a date or of a time, and nothing else.
pub(in crate::parse) fn is_calendar_part(name: &str) -> bool {
    is_among(
        "year yr yy yyyy quarter qtr month mo week weekday day dd doy hour hh minute jahr monat tag",
        name,
    )
}

/// Whether it names labels, which may well be written in digits.
pub(in crate::parse) fn is_label(name: &str) -> bool {
    const WORDS: &str =
        "id uuid code key version ip host tel phone zip isbn sku title label file url address";
    (name.ends_with("Id") || mentions(name, "name", WORDS)) && !is_period(name)
}

/// The first of the three parts of a date, if a name spells them out as `Date (MM/DD/YYYY)` does.
pub(super) fn first_part_of_date(name: &str) -> Option<&str> {
    let is_part = |word: &&str| is_among("d dd tt m mm yy yyyy jj jjjj aa aaaa", word);
    let mut parts = pieces(name, " ()[]/-._").filter(is_part);
    parts.next().filter(|_| parts.nth(1).is_some())
}

/// Whether a column of clock times with this name gives the time at which its rows were recorded.
pub(in crate::parse) fn is_time_of_day(name: &str) -> bool {
    const WORDS: &str = "t tm hour hours hr hh hhmm hms clock utc gmt start zeit uhrzeit uhr stunde heure temps hora tiempo ora tijd tid";
    is_index(name) || mentions(name, "time", WORDS)
}

/// Whether it names a column of dates or other spans of time.
pub(in crate::parse) fn is_period(name: &str) -> bool {
    is_time(name)
        || mentions(
            name,
            "datetime",
            "date day week month quarter period datum zeit tag monat fecha mes mois",
        )
}

pub(in crate::parse) fn is_month(name: &str) -> bool {
    is_among("month mo mon mm mn monat mois mes", name)
}
