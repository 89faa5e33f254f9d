//! The Rust API of a function: its settings, and the finished function.

use super::channels::Channels;
use super::gaps;
use super::graph::Graph;
use super::lookup::{Lookup, Outside};
use super::table::Table;
use crate::{Axis, Error, Gaps, Method, Options};
use std::marker::PhantomData;
use std::ops::RangeInclusive;

/// Makes the curve through some points into a function of x.
///
/// ```
/// use throughline::{Interpolator, Method, Options};
///
/// let tone = Interpolator::new().options(Options::new(Method::MONOTONE));
/// let tone = tone.fit(&[[10.0, 0.0], [128.0, 150.0], [255.0, 255.0]])?;
/// assert_eq!((tone.at(128.0), tone.at(0.0)), (150.0, 0.0));
///
/// let keyframes = [[0.0, 0.0, 0.0], [4.0, 1.0, 0.0], [0.0, 2.0, 5.0]];
/// let pose = Interpolator::new().period(3.0).fit_values(&[0.0, 1.0, 2.0], &keyframes)?;
/// assert_eq!(pose.at(4.0), [4.0, 1.0, 0.0]);
/// # Ok::<(), throughline::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Interpolator {
    options: Options,
    outside: Option<Outside>,
    period: Option<f64>,
    gaps: Gaps,
}

impl Interpolator {
    /// A natural spline that holds its end values, and refuses missing points.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the curve, as for drawing. The method is natural or monotone, and [`Method::NATURAL`] is taken along x.
    pub fn options(self, options: Options) -> Self {
        Self { options, ..self }
    }

    /// Sets what the function gives beyond its ends. Not with a period.
    pub fn outside(self, outside: Outside) -> Self {
        Self { outside: Some(outside), ..self }
    }

    /// Makes the function repeat, with no seam. A last point that is one period from the first must have its value.
    pub fn period(self, period: f64) -> Self {
        Self { period: Some(period), ..self }
    }

    /// Sets what a missing point does. [`Gaps::Split`] gives NaN across it.
    pub fn gaps(self, gaps: Gaps) -> Self {
        Self { gaps, ..self }
    }

    /// y as a function of x, or with [`Axis::Y`] x as a function of y.
    ///
    /// # Errors
    /// If there is no point, if one is missing, too large, out of order or at odds with the period, if the method is
    /// another, or if the settings are out of range or fold the curve back on itself.
    pub fn fit(&self, points: &[[f64; 2]]) -> Result<Interpolant, Error> {
        self.fit_flat(points.as_flattened().to_vec(), 2)
    }

    /// The function that has these values, of any number of channels, at these x. A pinned handle has x first.
    ///
    /// # Errors
    /// As for [`Self::fit`], and if the lists or the values differ in length, or the axis is y.
    pub fn fit_values<V: Channels>(&self, xs: &[f64], values: &[V]) -> Result<Interpolant<V>, Error> {
        Error::require(
            self.options.method.axis() != Some(Axis::Y),
            "axis",
            "x when the values are given apart",
        )?;
        Error::require(xs.len() == values.len(), "values", "as many as xs")?;
        let channels = values.first().map_or(1, |value| value.numbers().len());
        Error::require(channels > 0, "each value", "one number or more")?;
        let mut coordinates = Vec::with_capacity(xs.len() * (1 + channels));
        for (index, (x, value)) in xs.iter().zip(values).enumerate() {
            if value.numbers().len() != channels {
                return Err(Error::Point { index, fault: "has another number of channels than the first" });
            }
            coordinates.push(*x);
            coordinates.extend_from_slice(value.numbers());
        }
        self.fit_flat(coordinates, 1 + channels)
    }

    fn fit_flat<V>(&self, mut points: Vec<f64>, dimensions: usize) -> Result<Interpolant<V>, Error> {
        Error::require(self.period.is_none() || self.outside.is_none(), "outside", "unset with a period")?;
        let mut options = self.options.clone();
        if options.method == Method::NATURAL {
            options.method = Method::NaturalAlong { axis: Axis::X };
        }
        let Some(axis) = options.method.axis() else {
            return Err(Error::Invalid { name: "method", allowed: "natural, with no alpha, or monotone" });
        };
        let holes = gaps::fill(&mut points, dimensions, &mut options, self.gaps, self.period.is_some())?;
        let table =
            Table::new(&Graph::new(&points, dimensions, &options, self.period)?, dimensions, axis, &holes)?;
        let lookup = Lookup::new(table, self.outside.unwrap_or_default(), self.period);
        let [first, last] = [0, points.len() - dimensions].map(|start| points[start + axis as usize]);
        Ok(Interpolant { lookup, domain: first.min(last)..=first.max(last), value: PhantomData })
    }
}

/// A curve as a function of x, made by an [`Interpolator`]. A lookup is at worst logarithmic in the knots.
#[derive(Clone, Debug)]
pub struct Interpolant<V = f64> {
    lookup: Lookup,
    domain: RangeInclusive<f64>,
    value: PhantomData<V>,
}

impl<V: Channels> Interpolant<V> {
    /// The value at x, which is exact at a knot. At a step it is that of the later point, and NaN gives NaN.
    #[inline]
    pub fn at(&self, x: f64) -> V {
        let reading = self.lookup.read(x);
        V::from_fn(self.lookup.channel_count(), |channel| reading.value(channel))
    }

    /// Writes the value at x to `out`, with no allocation.
    ///
    /// # Panics
    /// If `out` is shorter than the number of channels.
    pub fn at_into(&self, out: &mut [f64], x: f64) {
        let reading = self.lookup.read(x);
        for (channel, value) in out[..self.lookup.channel_count()].iter_mut().enumerate() {
            *value = reading.value(channel);
        }
    }

    /// The derivative by x. At a corner or a step, it is that on the side of the later points.
    pub fn slope(&self, x: f64) -> V {
        let reading = self.lookup.read(x);
        V::from_fn(self.lookup.channel_count(), |channel| reading.slope(channel))
    }

    /// The values at many x, in any order.
    pub fn map(&self, xs: &[f64]) -> Vec<V> {
        xs.iter().map(|&x| self.at(x)).collect()
    }

    /// From the least x of the points to the greatest.
    pub fn domain(&self) -> RangeInclusive<f64> {
        self.domain.clone()
    }
}
