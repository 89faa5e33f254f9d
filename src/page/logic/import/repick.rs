//! What stays when other series or columns of the same file are picked.

use crate::page::logic::context::Context;
use crate::page::logic::drawing::StyledCurve;
use crate::page::logic::drawing::style::PALETTE;
use crate::page::logic::file::MAX_SERIES;

impl Context {
    /// Makes another pick from the same file carry on from `before`: as the same work, with the title, the colours and
    /// the curves that the visitor has added. A line is known by its source points.
    pub fn carry_on_from(&mut self, before: &Self) {
        (self.work, self.worth) = (before.work_of_refit(), before.worth);
        let (old, new) = (&before.drawing, &mut self.drawing);
        (new.title, new.background) = (old.title.clone(), old.background);
        if old.coordinates.layout != new.coordinates.layout {
            return;
        }
        new.frame = old.frame;
        let choices = before.choice.as_ref().zip(self.choice.as_ref());
        if choices.is_some_and(|(a, b)| (a.x, &a.ys) == (b.x, &b.ys)) {
            new.coordinates.titles = old.coordinates.titles.clone();
        }
        if new.curves.len() > MAX_SERIES {
            return;
        }
        let source = |curve: &StyledCurve| curve.following.as_ref().map(|following| following.source.clone());
        let earlier: Vec<_> = new
            .curves
            .iter()
            .map(|curve| old.curves.iter().find(|old| source(old) == source(curve)))
            .collect();
        let mut free =
            PALETTE.into_iter().filter(|color| earlier.iter().flatten().all(|old| old.style.line != *color));
        for (index, earlier) in earlier.iter().enumerate() {
            let curve = new.curve_mut(index);
            match earlier.and_then(|old| Some((old, old.following.as_ref()?, curve.following.as_mut()?))) {
                Some((old, was, following)) => {
                    (following.detail, following.tolerance, curve.style) =
                        (was.detail, was.tolerance, old.style);
                    if choices.is_some_and(|(a, b)| a.ys == b.ys) {
                        curve.name = old.name.clone();
                    }
                }
                None if curve.style.fill.is_none() => {
                    curve.style.line = free.next().unwrap_or(curve.style.line)
                }
                None => {}
            }
        }
        if choices.is_some_and(|(a, b)| a.x == b.x) {
            new.curves.extend(old.curves.iter().filter(|curve| curve.following.is_none()).cloned());
        }
    }
}
