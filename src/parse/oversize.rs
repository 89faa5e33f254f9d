//! Refuses a file of too many rows at once, by counting its bytes before any of it is decoded or cut.
//!
//! A file that passes here meets the exact limit when its points are read.

use super::recognise::{Format, recognise};
use super::table::delimited;
use super::{decode, list};
use crate::MAX_POINTS;

/// How many bytes are read to learn the format, and where the data starts.
const HEAD: usize = 1 << 14;

pub(super) fn has_too_many_rows(file: &[u8]) -> bool {
    // A row takes at least four bytes, as `1,2` and its line end do.
    let Some(head) = file.get(..HEAD).filter(|_| file.len() > 4 * MAX_POINTS) else { return false };
    let Ok(source) = decode::decode(head) else { return false };
    match recognise(&source) {
        (Format::Table, text) => {
            let Some(first_row) = delimited::read(&source, text, None).ok().and_then(|sheet| sheet.offset())
            else {
                return false;
            };
            // Lines are known by the line end before them, so the first row of data is not among those that follow it.
            let up_to_first = count_pairs(&source.as_bytes()[..=first_row], row_starts);
            has_pairs(file, row_starts, up_to_first + MAX_POINTS)
        }
        (Format::List, text) => {
            has_pairs(file, word_starts, (MAX_POINTS + 1) * list::coordinates_per_point(text) - 1)
        }
        (Format::Script, _) => most_items(file) > MAX_POINTS,
        _ => false,
    }
}

/// Eight bytes are tested at once, in a `u64`. A test sets the top bit of each byte that passes.
const EACH_BYTE: u64 = 0x0101_0101_0101_0101;
const TOP_BITS: u64 = 0x80 * EACH_BYTE;

/// Marks the bytes from `low` to `high`, which are ASCII. Adding `0x80 - n` sets a byte's top bit if it is `n` or more.
#[inline(always)]
fn between(bytes: u64, low: u8, high: u8) -> u64 {
    let at_least = |least: u8| (bytes & !TOP_BITS) + u64::from(0x80 - least) * EACH_BYTE;
    at_least(low) & !at_least(high + 1) & !bytes & TOP_BITS
}

/// Marks where a line starts with a number or a word, and so is neither blank nor a comment.
#[inline(always)]
fn row_starts(before: u64, bytes: u64) -> u64 {
    let starts = between(bytes, b'0', b'9')
        | between(bytes, b'-', b'.')
        | between(bytes, b'"', b'"')
        | between(bytes, b'A', b'z');
    between(before, b'\n', b'\r') & starts
}

#[inline(always)]
fn word_starts(before: u64, bytes: u64) -> u64 {
    let separators =
        |bytes| between(bytes, b'\t', b' ') | between(bytes, b',', b',') | between(bytes, b';', b';');
    separators(before) & between(bytes, b'+', b'9') & !separators(bytes)
}

/// Whether at least `least` pairs of neighbouring bytes pass a test. It stops as soon as they do.
fn has_pairs(file: &[u8], test: impl Fn(u64, u64) -> u64 + Copy, least: usize) -> bool {
    let mut count = 0;
    (0..file.len()).step_by(HEAD).any(|start| {
        count += count_pairs(&file[start..file.len().min(start + HEAD + 1)], test);
        count >= least
    })
}

/// It is not inlined, since an engine optimises a wasm function only between calls.
#[inline(never)]
fn count_pairs(bytes: &[u8], test: impl Fn(u64, u64) -> u64) -> usize {
    let (befores, rest) = bytes[..bytes.len() - 1].as_chunks::<8>();
    let mut count = 0;
    for (&before, &after) in befores.iter().zip(bytes[1..].as_chunks::<8>().0) {
        count += test(u64::from_le_bytes(before), u64::from_le_bytes(after)).count_ones();
    }
    for pair in bytes[bytes.len() - 1 - rest.len()..].windows(2) {
        count += test(pair[0].into(), pair[1].into()).count_ones();
    }
    count as usize
}

/// The most lists and objects at any one of the three outer levels of some JSON.
fn most_items(file: &[u8]) -> usize {
    let (mut depth, mut is_quoted, mut closed_at_depth) = (0_usize, false, [0; 3]);
    for byte in file {
        match byte {
            b'"' => is_quoted = !is_quoted,
            b'[' | b'{' if !is_quoted => depth += 1,
            b']' | b'}' if !is_quoted => {
                depth = depth.saturating_sub(1);
                closed_at_depth.get_mut(depth).into_iter().for_each(|count| *count += 1);
            }
            _ => {}
        }
    }
    closed_at_depth.into_iter().max().unwrap_or(0)
}
