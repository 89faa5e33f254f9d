//! The fast lane for path text: commands with at most three decimals and coordinates up to half a million.
//!
//! Formatting is most of the cost of `svg_path`. Here each group of three digits is one table look-up and one
//! unchecked eight-byte store, which writes past its digits; the next store covers the excess.

use crate::pair::{Pair, Rounder};
use std::sync::LazyLock;

/// The most bytes that one segment can touch. Each of its six numbers has a separator, a sign, six digits, a point and
/// three more digits, and the last store writes up to eight bytes past the end.
const MAX_SEGMENT: usize = 6 * 12 + 8;
/// Squares that sum to less than this belong to numbers that round to less than a million.
const LIMIT: f64 = 999_999.0 * 999_999.0;

/// The spellings of 0 to 999, built on first use so that they are not downloaded. The first bytes of each entry
/// are text, and the last is its length.
struct Tables {
    /// A comma and the digits without leading zeros; then, from 1000, the same with a minus sign.
    whole: [u64; 2000],
    /// A point and all three digits. The length leaves out trailing zeros.
    fraction: [u64; 1000],
}

static TABLES: LazyLock<Box<Tables>> = LazyLock::new(|| {
    let mut tables = Box::new(Tables { whole: [0; 2000], fraction: [0; 1000] });
    for n in 0..1000 {
        let padded = 0x30_3030 + (n / 100) + ((n / 10 % 10) << 8) + ((n % 10) << 16);
        let length = 1 + u64::from(n >= 10) + u64::from(n >= 100);
        let digits = padded >> (8 * (3 - length));
        let decimals = if n == 0 { 0 } else { 4 - u64::from(n % 10 == 0) - u64::from(n % 100 == 0) };
        tables.whole[n as usize] = u64::from(b',') | digits << 8 | (length + 1) << 56;
        tables.whole[n as usize + 1000] =
            u64::from(b',') | u64::from(b'-') << 8 | digits << 16 | (length + 2) << 56;
        tables.fraction[n as usize] = u64::from(b'.') | padded << 8 | decimals << 56;
    }
    tables
});

/// Appends a command for each row of points, until one does not suit, and gives how many it wrote. A `C` takes a point
/// from each column. Any other letter takes only that of the last.
#[inline(never)]
pub(super) fn push_commands(
    text: &mut Vec<u8>,
    digits: Option<u8>,
    letter: u8,
    columns: [&[[f64; 2]]; 3],
) -> usize {
    // The unchecked code below needs these two to multiply to 1000, so one is worked out from the other.
    let Some(digits @ 0..=3) = digits else { return 0 };
    let to_thousandths = [1000, 100, 10, 1][usize::from(digits)];
    let scale = Pair::splat(1000.0 / f64::from(to_thousandths));
    let (tables, rounder, limit) = (&**TABLES, Rounder::new(), Pair::constant(LIMIT));
    text.reserve(columns[0].len() * MAX_SEGMENT);
    let start = text.as_mut_ptr();
    let mut end = start.wrapping_add(text.len());
    let mut written = 0;
    for ((q, r), to) in columns[0].iter().zip(columns[1]).zip(columns[2]) {
        let (q, r, to) = (Pair::load(q), Pair::load(r), Pair::load(to));
        if !(q * q + r * r + to * to).is_below(limit) {
            break;
        }
        // SAFETY: room for every row was reserved above. Each coordinate is below a million in size, and so its
        // count of thousandths is below 10⁹.
        unsafe {
            let first = end;
            if letter == b'C' {
                let [x, y] = rounder.round(q * scale);
                end = write(tables, write(tables, end, x * to_thousandths), y * to_thousandths);
                let [x, y] = rounder.round(r * scale);
                end = write(tables, write(tables, end, x * to_thousandths), y * to_thousandths);
            }
            let [x, y] = rounder.round(to * scale);
            end = write(tables, write(tables, end, x * to_thousandths), y * to_thousandths);
            first.write(letter);
        }
        written += 1;
    }
    // SAFETY: `end` is within the reserved room, and every byte before it has been written.
    unsafe { text.set_len(end.offset_from_unsigned(start)) };
    written
}

/// Writes a comma and a number, and gives the position after them.
///
/// # Safety
/// `at` must have room for 20 bytes, and `thousandths` must be below 10⁹ in size.
#[inline(always)]
unsafe fn write(tables: &Tables, mut at: *mut u8, thousandths: i32) -> *mut u8 {
    let size = thousandths.unsigned_abs() as usize;
    let (whole, sign) = (size / 1000, (thousandths >> 31) as usize & 1000);
    // SAFETY: the stores advance by at most 12 bytes in all, and each group of digits is below 1000.
    unsafe {
        let mut put = |entry: u64| {
            at.cast::<u64>().write_unaligned(entry.to_le());
            at = at.add((entry >> 56) as usize);
        };
        if whole < 1000 {
            put(*tables.whole.get_unchecked(sign + whole));
        } else {
            put(*tables.whole.get_unchecked(sign + whole / 1000));
            put((*tables.fraction.get_unchecked(whole % 1000) >> 8) & 0xff_ffff | 3 << 56);
        }
        put(*tables.fraction.get_unchecked(size % 1000));
    }
    at
}
