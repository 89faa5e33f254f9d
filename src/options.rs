//! What curve to fit: the options of the whole curve, and the settings of single knots.

use crate::parameters::ParameterValue;
use crate::{Error, MAX_COORDINATE, Method};

/// The coordinate that the others are a function of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Deserialize, serde::Serialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "lowercase"))]
pub enum Axis {
    /// The first coordinate.
    X = 0,
    /// The second coordinate.
    Y = 1,
}

impl Axis {
    pub(crate) fn name(self) -> &'static str {
        Self::NAMES[self as usize]
    }
}

/// One knot's own settings.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Deserialize, serde::Serialize))]
#[cfg_attr(feature = "serde", serde(from = "crate::serial::FlatKnot", into = "crate::serial::FlatKnot"))]
#[non_exhaustive]
pub struct Knot {
    /// Fit each side as if the curve ended here.
    pub corner: bool,
    /// Scales the knot's unpinned handles, on top of [`Options::smoothness`].
    pub smoothness: f64,
    /// Pins the arriving handle: an offset from the knot, with one number per dimension.
    pub handle_in: Option<Vec<f64>>,
    /// Pins the leaving handle. Given only one pin, the other is its negative, or stays free at a corner.
    pub handle_out: Option<Vec<f64>>,
}

impl Default for Knot {
    fn default() -> Self {
        Self { corner: false, smoothness: 1.0, handle_in: None, handle_out: None }
    }
}

impl Knot {
    /// Sets [`Self::corner`](#structfield.corner).
    pub fn corner(self, corner: bool) -> Self {
        Self { corner, ..self }
    }

    /// Sets [`Self::smoothness`](#structfield.smoothness).
    pub fn smoothness(self, smoothness: f64) -> Self {
        Self { smoothness, ..self }
    }

    /// Pins the arriving handle.
    pub fn handle_in(self, offset: impl Into<Vec<f64>>) -> Self {
        Self { handle_in: Some(offset.into()), ..self }
    }

    /// Pins the leaving handle.
    pub fn handle_out(self, offset: impl Into<Vec<f64>>) -> Self {
        Self { handle_out: Some(offset.into()), ..self }
    }

    pub(crate) fn is_pinned(&self) -> bool {
        self.handle_in.is_some() || self.handle_out.is_some()
    }

    pub(crate) fn check(&self, index: usize, dimensions: usize, axis: Option<Axis>) -> Result<(), Error> {
        let require =
            |ok, name, allowed| if ok { Ok(()) } else { Err(Error::Setting { index, name, allowed }) };
        require(is_smoothness(self.smoothness), "smoothness", SMOOTHNESS)?;
        for (name, handle) in [("handleIn", &self.handle_in), ("handleOut", &self.handle_out)] {
            let Some(handle) = handle else { continue };
            let sound = handle.len() == dimensions && handle.iter().all(|v| v.abs() <= MAX_COORDINATE);
            require(sound, name, "an offset with one number per dimension, each at most 1e100 in size")?;
            let has_slope = axis.is_none_or(|axis| handle[axis as usize] != 0.0);
            require(has_slope, name, "non-zero along the axis, since it sets a slope")?;
        }
        Ok(())
    }
}

const SMOOTHNESS: &str = "a finite number, 0 or more";

fn is_smoothness(value: f64) -> bool {
    (0.0..=f64::MAX).contains(&value)
}

/// The curve to fit. The default is an open natural spline.
///
/// With the feature `serde`, it is read and written as JavaScript spells it: `{"method":"hobby","closed":true}`.
///
/// ```
/// use throughline::{Knot, Method, Options};
///
/// let teardrop = Options::new(Method::HOBBY).closed(true).at(0, Knot::default().corner(true));
/// assert!(teardrop.knot(0).corner);
/// ```
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Deserialize, serde::Serialize))]
#[cfg_attr(
    feature = "serde",
    serde(try_from = "crate::serial::FlatOptions", into = "crate::serial::FlatOptions")
)]
pub struct Options {
    /// How the control points are chosen.
    pub method: Method,
    /// Join the last knot to the first. Not for a method with an axis.
    pub closed: bool,
    /// Scales every unpinned handle. 0 or more.
    pub smoothness: f64,
    /// The knots that have settings of their own, sorted by index.
    pub(crate) at: Vec<(usize, Knot)>,
}

impl Default for Options {
    fn default() -> Self {
        Self::new(Method::NATURAL)
    }
}

impl Options {
    /// An open curve by this method.
    pub fn new(method: Method) -> Self {
        Self { method, closed: false, smoothness: 1.0, at: Vec::new() }
    }

    /// Sets [`Self::closed`](#structfield.closed).
    pub fn closed(self, closed: bool) -> Self {
        Self { closed, ..self }
    }

    /// Sets [`Self::smoothness`](#structfield.smoothness).
    pub fn smoothness(self, smoothness: f64) -> Self {
        Self { smoothness, ..self }
    }

    /// Gives the point at `index` its own settings, replacing any it had.
    pub fn at(mut self, index: usize, knot: Knot) -> Self {
        let place = place_of(&self.at, index);
        if self.at.get(place).is_some_and(|(i, _)| *i == index) {
            self.at.remove(place);
        }
        if knot.corner || knot.smoothness != 1.0 || knot.is_pinned() {
            self.at.insert(place, (index, knot));
        }
        self
    }

    /// The settings of the point at `index`.
    pub fn knot(&self, index: usize) -> Knot {
        let found = self.at.get(place_of(&self.at, index)).filter(|(i, _)| *i == index);
        found.map(|(_, knot)| knot.clone()).unwrap_or_default()
    }

    pub(crate) fn check(&self, count: usize, dimensions: usize) -> Result<(), Error> {
        let has_room = dimensions == 2 || !self.method.about().is_planar;
        Error::require(has_room, "points", "2-D for this method: drop the other coordinates")?;
        self.method.check_parameters()?;
        let axis = self.method.axis();
        Error::require(!self.closed || axis.is_none(), "closed", "false for monotone, or with an axis")?;
        Error::require(is_smoothness(self.smoothness), "smoothness", SMOOTHNESS)?;
        for &(index, ref knot) in &self.at {
            if index >= count {
                return Err(Error::NoSuchPoint { name: "at", index, count });
            }
            knot.check(index, dimensions, axis)?;
        }
        Ok(())
    }
}

/// Where the settings of `index` stand, or would stand, in a sorted list.
pub(crate) fn place_of(settings: &[(usize, Knot)], index: usize) -> usize {
    settings.partition_point(|(i, _)| *i < index)
}
