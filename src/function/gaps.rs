//! Fills in for the missing points of a function.
//!
//! Each becomes a repeat of its neighbour. The solver passes over repeats, so that bridges the gap, and every other
//! point keeps its index. With corners on both sides, the bridge is no part of either piece, and can be a hole.

use crate::{Error, Gaps, Knot, Options};

/// Changes the points and the options in place. Gives for each point whether the segment that starts there is a hole.
/// The last point's is the segment that a period adds.
pub(super) fn fill(
    points: &mut [f64],
    dimensions: usize,
    options: &mut Options,
    gaps: Gaps,
    is_periodic: bool,
) -> Result<Vec<bool>, Error> {
    let is_present = |point: &[f64]| gaps == Gaps::Error || point.iter().all(|value| value.is_finite());
    let present: Vec<bool> = points.chunks_exact(dimensions).map(is_present).collect();
    let Some(first) = present.iter().position(|&is_present| is_present) else {
        return Err(Error::Invalid { name: "the number of points", allowed: "1 or more" });
    };
    options.at.retain(|(index, _)| present.get(*index) != Some(&false));

    let (count, mut last) = (present.len(), first);
    let (mut holes, mut is_edge) = (vec![false; count], vec![false; count]);
    let mut cut = |before: usize, segment: usize, after: usize| {
        (holes[segment], is_edge[before], is_edge[after]) = (true, true, true);
    };
    for (index, &is_present) in present.iter().enumerate() {
        if !is_present {
            points.copy_within(last * dimensions..(last + 1) * dimensions, index * dimensions);
            continue;
        }
        if gaps == Gaps::Split && index > last + 1 {
            cut(last, index - 1, index);
        }
        last = index;
    }
    if gaps == Gaps::Split && is_periodic && last - first + 1 < count {
        cut(last, count - 1, first);
    }

    // Setting each corner in the options themselves would take quadratic time.
    let mut given = std::mem::take(&mut options.at).into_iter().peekable();
    for (index, is_edge) in is_edge.into_iter().enumerate() {
        let knot = given.next_if(|(at, _)| *at == index).map(|(_, knot)| knot);
        let knot = if is_edge { Some(as_end(knot.unwrap_or_default())) } else { knot };
        options.at.extend(knot.map(|knot| (index, knot)));
    }
    options.at.extend(given);
    Ok(holes)
}

/// A corner that keeps what a lone pin does to both sides of a smooth knot. With an axis, that is to set one slope.
fn as_end(mut knot: Knot) -> Knot {
    if !knot.corner {
        knot.handle_in = knot.handle_in.or(knot.handle_out.clone());
        knot.handle_out = knot.handle_out.or(knot.handle_in.clone());
    }
    knot.corner(true)
}
