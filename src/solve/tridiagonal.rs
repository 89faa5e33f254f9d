//! The Thomas algorithm, plain and cyclic. Every system here is diagonally dominant, so it needs no pivoting.

/// The coefficients of the previous, own and next unknown in one equation.
pub(super) type Row = [f64; 3];

/// Solves in place for `values.len() / rows.len()` right-hand sides, stored row by row. When `cyclic`, the
/// first and last unknowns are neighbours.
pub(super) fn solve(rows: &[Row], values: &mut [f64], cyclic: bool) {
    let width = values.len() / rows.len();
    if !cyclic {
        return sweep(rows, values, width);
    }
    // Hold the last unknown back. The others are then a plain system, plus a known response to that one.
    let last = rows.len() - 1;
    let (others, held) = values.split_at_mut(last * width);
    let mut response = vec![0.0; last];
    response[0] -= rows[0][0];
    response[last - 1] -= rows[last - 1][2];
    sweep(&rows[..last], others, width);
    sweep(&rows[..last], &mut response, 1);

    let [lower, diagonal, upper] = rows[last];
    let pivot = diagonal + lower * response[last - 1] + upper * response[0];
    for (k, held) in held.iter_mut().enumerate() {
        *held = (*held - lower * others[(last - 1) * width + k] - upper * others[k]) / pivot;
        for (i, response) in response.iter().enumerate() {
            others[i * width + k] += response * *held;
        }
    }
}

fn sweep(rows: &[Row], values: &mut [f64], width: usize) {
    let mut ratios = Vec::with_capacity(rows.len());
    let mut ratio = 0.0;
    for (i, &[lower, diagonal, upper]) in rows.iter().enumerate() {
        let inverse = 1.0 / (diagonal - lower * ratio);
        ratio = upper * inverse;
        ratios.push(ratio);
        for at in i * width..(i + 1) * width {
            let above = if i == 0 { 0.0 } else { values[at - width] };
            values[at] = (values[at] - lower * above) * inverse;
        }
    }
    for i in (0..rows.len() - 1).rev() {
        for at in i * width..(i + 1) * width {
            values[at] -= ratios[i] * values[at + width];
        }
    }
}
