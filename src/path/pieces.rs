//! Cutting a line at its missing points into pieces that can be fitted.

use super::Gaps;
use crate::knots::{Knots, copy_settings, is_present, rounding};
use crate::{Axis, Knot, Options};

/// Gives the indices of the points of each piece, in order. A point that is missing from `points`, or from a
/// `partner` that runs beside them, is in no piece. No piece is empty.
pub(super) fn each_piece(
    points: &[[f64; 2]],
    partner: &[[f64; 2]],
    gaps: Gaps,
    each: &mut dyn FnMut(&[usize]),
) {
    let mut indices = Vec::with_capacity(points.len());
    for index in 0..=points.len() {
        if points.get(index).is_some_and(is_present) && partner.get(index).is_none_or(is_present) {
            indices.push(index);
        } else if !indices.is_empty() && (gaps != Gaps::Skip || index == points.len()) {
            each(&indices);
            indices.clear();
        }
    }
}

/// The first point at which a piece turns back along the axis.
pub(crate) fn first_turn(points: &[[f64; 2]], axis: Axis, gaps: Gaps) -> Option<usize> {
    let (slack, mut found) = (rounding::step_slack(largest(points)[axis as usize]), None);
    each_piece(points, &[], gaps, &mut |indices| {
        let values = indices.iter().map(|&index| points[index][axis as usize]);
        found = found.or(rounding::first_turn(values, slack).map(|place| indices[place]));
    });
    found
}

/// The largest size of each coordinate, among the points that are not missing.
fn largest(points: &[[f64; 2]]) -> [f64; 2] {
    let present = points.iter().filter(|point| is_present(point));
    present.fold([0.0; 2], |most, [x, y]| {
        [rounding::larger_size(most[0], *x), rounding::larger_size(most[1], *y)]
    })
}

/// Copies pieces out of one line, each with the settings of its own knots.
pub(super) struct Cutter<'a> {
    points: &'a [[f64; 2]],
    options: &'a Options,
    largest: [f64; 2],
    kept: Vec<[f64; 2]>,
    settings: Vec<(usize, Knot)>,
}

impl<'a> Cutter<'a> {
    pub fn new(points: &'a [[f64; 2]], options: &'a Options) -> Self {
        let kept = Vec::with_capacity(points.len());
        Self { points, options, largest: largest(points), kept, settings: Vec::new() }
    }

    /// The knots at these indices. When they are reversed, each knot's handles change places too.
    pub fn cut(&mut self, indices: &[usize], is_reversed: bool) -> Knots<'_> {
        self.kept.clear();
        self.settings.clear();
        for place in 0..indices.len() {
            let index = indices[if is_reversed { indices.len() - 1 - place } else { place }];
            let Some(&point) = self.points.get(index) else { continue };
            if !self.options.at.is_empty() {
                let known = self.settings.len();
                copy_settings(&self.options.at, index..index + 1, &mut self.settings);
                if let Some((at, knot)) = self.settings.get_mut(known) {
                    *at = self.kept.len();
                    if is_reversed {
                        std::mem::swap(&mut knot.handle_in, &mut knot.handle_out);
                    }
                }
            }
            self.kept.push(point);
        }
        Knots::piece(&self.kept, self.options.closed, &self.settings, self.largest)
    }
}
