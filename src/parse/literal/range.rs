//! Ranges as R and MATLAB write them: `1:5` and `0:0.5:2`.

use super::{Form, Value};

/// The numbers of a range, unless there are more than `most`. Counting in whole units keeps steps of 0.1 exact.
pub(super) fn numbers<'a>(
    text: &'a str,
    first: &str,
    step: Option<&str>,
    last: &str,
    most: usize,
) -> Option<Vec<Value<'a>>> {
    let words = [first, step.unwrap_or("1"), last];
    let decimals_of = |word: &str| word.split_once('.').map_or(0, |(_, fraction)| fraction.len());
    let decimals = words.map(decimals_of).into_iter().max().filter(|&decimals| decimals < 9)?;
    let units = |word: &str| {
        word.replace('.', "")
            .parse::<i32>()
            .ok()?
            .checked_mul(10_i32.pow((decimals - decimals_of(word)) as u32))
    };
    let [first, size, last] = words.map(|word| units(word).map(i64::from));
    let (first, last) = (first?, last?);
    let size = if step.is_none() && last < first { -size? } else { size? };
    let steps = (last - first).checked_div(size).filter(|&steps| (0..most as i64).contains(&steps))?;
    let number = |index: i64| Value {
        text,
        form: Form::Counted { units: (first + index * size) as i32, decimals: decimals as u8 },
    };
    Some((0..=steps).map(number).collect())
}
