//! The fast lane for path text: cubic segments with at most three decimals and coordinates below a million.
//!
//! Formatting is most of the cost of `svg_path`. Here each group of three digits is one table look-up and one
//! unchecked four-byte store, which may write past its digits; the next store covers the excess.

use super::number::Precision;
use crate::pair::Pair;
use std::sync::LazyLock;

/// A segment is six times a separator, a sign, six digits, a point and three digits; then a store's excess.
const MAX_SEGMENT: usize = 6 * 12 + 4;

/// The spellings of 0 to 999, built on first use so that they are not downloaded.
struct Tables {
    /// The digits without leading zeros, and their count in the top byte.
    whole: [u32; 1000],
    /// A point and all three digits.
    fraction: [u32; 1000],
    /// How much of `fraction` is left without its trailing zeros.
    fraction_length: [u8; 1000],
}

static TABLES: LazyLock<Box<Tables>> = LazyLock::new(|| {
    let mut tables = Box::new(Tables { whole: [0; 1000], fraction: [0; 1000], fraction_length: [0; 1000] });
    for n in 0..1000 {
        let digit = |place: usize| b'0' + (n / place % 10) as u8;
        let fraction = u32::from_le_bytes([b'.', digit(100), digit(10), digit(1)]);
        let length = 1 + u32::from(n >= 10) + u32::from(n >= 100);
        tables.whole[n] = fraction >> (8 * (4 - length)) | length << 24;
        tables.fraction[n] = fraction;
        tables.fraction_length[n] =
            if n == 0 { 0 } else { 4 - u8::from(n % 10 == 0) - u8::from(n % 100 == 0) };
    }
    tables
});

/// Appends a `C` command for each segment until one does not suit. Gives how many it wrote.
#[inline(never)]
pub(super) fn push_curves(
    text: &mut Vec<u8>,
    precision: Precision,
    q: &[[f64; 2]],
    r: &[[f64; 2]],
    to: &[[f64; 2]],
) -> usize {
    let Some(digits @ 0..=3) = precision.digits else { return 0 };
    let (scale, to_thousandths) = (Pair::splat(precision.scale), [1000, 100, 10, 1][usize::from(digits)]);
    let tables = &**TABLES;
    text.reserve(q.len() * MAX_SEGMENT);
    let start = text.as_mut_ptr();
    let mut end = start.wrapping_add(text.len());
    let mut written = 0;
    for ((q, r), to) in q.iter().zip(r).zip(to) {
        let (q, r, to) = (Pair::load(q), Pair::load(r), Pair::load(to));
        if !(q.is_below(999_999.0) & r.is_below(999_999.0) & to.is_below(999_999.0)) {
            break;
        }
        let ([a, b], [c, d], [e, f]) = ((q * scale).round(), (r * scale).round(), (to * scale).round());
        // SAFETY: room for every segment was reserved above, and each value is below 10⁹ in size.
        unsafe {
            end = write(tables, end, b'C', a * to_thousandths);
            end = write(tables, end, b',', b * to_thousandths);
            end = write(tables, end, b',', c * to_thousandths);
            end = write(tables, end, b',', d * to_thousandths);
            end = write(tables, end, b',', e * to_thousandths);
            end = write(tables, end, b',', f * to_thousandths);
        }
        written += 1;
    }
    // SAFETY: `end` is within the reserved room, and every byte before it has been written.
    unsafe { text.set_len(end.offset_from_unsigned(start)) };
    written
}

/// Writes a separator and a number, and gives the position after them.
///
/// # Safety
/// `at` must have room for 16 bytes, and `thousandths` must be below 10⁹ in size.
#[inline(always)]
unsafe fn write(tables: &Tables, mut at: *mut u8, separator: u8, thousandths: i32) -> *mut u8 {
    let size = thousandths.unsigned_abs();
    let (whole, fraction) = (size / 1000, (size % 1000) as usize);
    // SAFETY: the stores advance by at most 12 bytes in all, and each index is below 1000.
    unsafe {
        let mut put = |bytes: u32, length: u32| {
            at.cast::<u32>().write_unaligned(bytes.to_le());
            at = at.add(length as usize);
        };
        put(u32::from(separator) | u32::from(b'-') << 8, 1 + u32::from(thousandths < 0));
        if whole < 1000 {
            let digits = *tables.whole.get_unchecked(whole as usize);
            put(digits, digits >> 24);
        } else {
            let digits = *tables.whole.get_unchecked((whole / 1000) as usize);
            put(digits, digits >> 24);
            put(*tables.fraction.get_unchecked((whole % 1000) as usize) >> 8, 3);
        }
        put(
            *tables.fraction.get_unchecked(fraction),
            u32::from(*tables.fraction_length.get_unchecked(fraction)),
        );
    }
    at
}
