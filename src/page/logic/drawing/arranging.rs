//! What is done to whole curves: adding, moving, copying, removing and painting them, and cutting holes.

use super::style::{FillTo, PALETTE, Style};
use super::{Drawing, MAX_CURVES, StyledCurve};
use crate::editor::{Curve, round_to};
use kurbo::Vec2;
use std::rc::Rc;

impl Drawing {
    pub fn has_room(&self) -> bool {
        self.curves.len() + self.carried().len() <= MAX_CURVES
    }

    /// The style of a curve that is about to be drawn. Beside data it gets a colour of its own.
    pub fn next_style(&self) -> Style {
        let style = self.active().style;
        if self.active().following.is_some() && !self.is_plain() {
            let is_free = |color: &&_| self.curves.iter().all(|curve| curve.style.line != **color);
            return Style { line: *PALETTE.iter().find(is_free).unwrap_or(&PALETTE[0]), ..Style::default() };
        }
        if self.active().filled_edge().is_some() || self.active().curve.points.is_empty() {
            return style;
        }
        // Most strokes are open, and a fill would hide them.
        let width = if style.width > 0.0 { style.width } else { self.usual_width(2) };
        Style { line: style.color(), width, dots: style.dots, ..Style::default() }
    }

    /// Puts a curve in front, and selects it. It takes the place of a selected curve that has no knots.
    pub fn add(&mut self, curve: Curve) {
        let styled = Rc::new(StyledCurve::new(curve, self.next_style()));
        if self.active().curve.points.is_empty() {
            self.curves.remove(self.selected);
        }
        self.selected = self.curves.len();
        self.curves.push(styled);
        self.set_hole(true);
    }

    /// The selected curve, and those of its shape that lie within its box, as its holes do.
    fn carried(&self) -> Vec<usize> {
        let shape = self.shape_of(self.selected);
        let is_within = |index: usize| {
            let boxes = self.active().curve.bounds().zip(self.curves[index].curve.bounds());
            boxes.is_some_and(|(outer, inner)| outer.contains_rect(inner))
        };
        shape.filter(|&index| index == self.selected || is_within(index)).collect()
    }

    /// Moves the selected curve with its holes.
    pub fn shift(&mut self, by: Vec2) {
        // Rounding far below the last digit that matters only clears the noise of the addition.
        let sum = |value: f64, by: f64| round_to(value + by, value.abs().max(by.abs()) * 1e-14);
        for index in self.carried() {
            let mut curve = Curve::clone(&self.curves[index].curve);
            curve.points.iter_mut().for_each(|[x, y]| (*x, *y) = (sum(*x, by.x), sum(*y, by.y)));
            self.set_knots(index, curve);
        }
    }

    /// Puts a copy of the selected curve and its holes just in front of their shape, and selects it.
    pub fn duplicate(&mut self) {
        let (carried, end) = (self.carried(), self.shape_of(self.selected).end);
        let is_hole = self.active().is_joined;
        let copy = |(place, &index): (usize, &usize)| {
            let (name, is_joined) = (String::new(), is_hole || place > 0);
            Rc::new(StyledCurve {
                name,
                is_joined,
                following: None,
                ..StyledCurve::clone(&self.curves[index])
            })
        };
        let copies: Vec<_> = carried.iter().enumerate().map(copy).collect();
        self.selected = end + carried.partition_point(|&index| index < self.selected);
        self.curves.splice(end..end, copies);
    }

    /// Removes the selected curve with its holes, and selects the one behind.
    pub fn delete(&mut self) {
        let style = self.active().style;
        self.carried().into_iter().rev().for_each(|index| drop(self.take(index)));
        if self.curves.is_empty() {
            self.curves.push(Rc::new(StyledCurve { style, ..StyledCurve::default() }));
        }
        self.selected = self.selected.saturating_sub(1).min(self.curves.len() - 1);
    }

    /// Takes a curve out of its shape, and out of the drawing.
    fn take(&mut self, index: usize) -> StyledCurve {
        let taken = Rc::unwrap_or_clone(self.curves.remove(index));
        if !taken.is_joined && self.curves.get(index).is_some_and(|next| next.is_joined) {
            self.curve_mut(index).is_joined = false;
        }
        taken
    }

    /// The frontmost other loop that the selected one lies inside.
    pub fn loop_around(&self) -> Option<usize> {
        let inner = Some(&self.active().curve).filter(|curve| curve.options.closed)?;
        (0..self.curves.len())
            .rfind(|&index| index != self.selected && self.curves[index].curve.surrounds(inner))
    }

    /// Makes the selected loop a hole in the shape around it, if there is one, or else a shape of its own.
    pub fn set_hole(&mut self, is_hole: bool) {
        let Some(outer) = self.loop_around() else { return };
        let (taken, outer) = (self.take(self.selected), outer - usize::from(outer > self.selected));
        let style = Style { even_odd: true, fill_to: FillTo::Inside, ..self.curves[outer].style };
        self.selected = self.shape_of(outer).end;
        self.curves.insert(self.selected, Rc::new(StyledCurve { is_joined: is_hole, ..taken }));
        if is_hole {
            self.restyle(false, |own, _| *own = style);
        }
    }

    pub fn is_hole(&self) -> bool {
        self.loop_around().is_some_and(|outer| self.shape_of(self.selected).contains(&outer))
    }

    /// Changes the style of the selected shape, or of `all`. `change` is also given the usual width for each curve.
    pub fn restyle(&mut self, all: bool, change: impl Fn(&mut Style, f64)) {
        let usual = self.usual_width(self.active().curve.points.len());
        for index in if all { 0..self.curves.len() } else { self.shape_of(self.selected) } {
            change(&mut self.curve_mut(index).style, usual);
        }
    }

    pub fn has_one_color(&self) -> bool {
        self.curves.iter().all(|curve| curve.style.color() == self.active().style.color())
    }
}
