//! A fitted 2-D curve that answers questions and lets its knots move.

mod edit;
mod index;
mod location;
mod outline;
mod search;
pub(crate) mod store;

pub use edit::SegmentRange;
pub use location::Location;
pub use search::Nearest;

use crate::geometry::segment;
use crate::knots::Knots;
use crate::solve::{self, Source};
use crate::{ControlPoints, Error, Options, record};
use store::{Layout, Store};

/// A fitted 2-D curve. Its parameter runs from 0 to [`Self::segment_count`], with knot `i` at `i`.
///
/// Lengths and boxes are measured on first use and kept, so a spline is `Send` but not `Sync`.
///
/// ```
/// use throughline::{Options, Spline};
///
/// let mut arch = Spline::new(&[[0.0, 0.0], [3.0, 3.0], [6.0, 0.0]], &Options::default())?;
/// assert!((arch.at_x(1.5)?[0].y - 2.0625).abs() < 1e-12);
/// arch.move_knot(1, [3.0, 6.0])?;
/// assert_eq!(arch.bounds().height(), 6.0);
/// # Ok::<(), throughline::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Spline {
    store: Store,
    layout: Layout,
    /// Without its knots' settings, which are in the store.
    options: Options,
}

impl Spline {
    /// Fits a curve through `points`. A last point that repeats the first to close a ring is dropped.
    pub fn new(points: &[[f64; 2]], options: &Options) -> Result<Self, Error> {
        Self::build(points, options, Store::heap)
    }

    pub(crate) fn build(
        points: &[[f64; 2]],
        options: &Options,
        allocate: fn(usize) -> Store,
    ) -> Result<Self, Error> {
        let knots = Knots::check(points.as_flattened(), 2, options)?;
        if ends_in_spare_point(points, options) {
            let count = points.len() - 1;
            return Self::build(&points[..count], &options.with_last_as_first(count), allocate);
        }
        Ok(Self::of_knots(&knots, options, allocate))
    }

    /// Keeps every point, even one that closes a ring.
    pub(crate) fn of_knots(knots: &Knots, options: &Options, allocate: fn(usize) -> Store) -> Self {
        let layout = Layout::new(knots.coordinates.len() / 2, knots.knot_count(), options.at.len());
        let store = allocate(layout.size());
        let numbers = record::write_options(options);
        store.write(store::OPTIONS, &numbers[..record::HEAD]);
        store.write(layout.setting(0), &numbers[record::HEAD..]);
        let mut spline = Self { store, layout, options: Options { at: Vec::new(), ..*options } };
        spline.fill(knots);
        spline
    }

    /// Writes every knot and segment afresh.
    fn fill(&mut self, knots: &Knots) {
        let points = knots.coordinates.as_chunks::<2>().0;
        self.layout.knots = knots.knot_count();
        self.store.write(0, &[points.len() as f64, self.layout.knots as f64]);
        let mut rows = Vec::new();
        solve::in_blocks(knots, &self.options, |first, block| {
            store::interleave(&block, &mut rows);
            self.store.write(Layout::row(first), &rows);
        });
        if let Some(last) = points.last() {
            self.store.write(Layout::row(points.len() - 1), last);
            self.store.write(Layout::row(0), &points[0]);
        }
    }

    /// The spline that an earlier call built in the host's memory.
    #[cfg(all(feature = "bindings", target_arch = "wasm32"))]
    pub(crate) fn reopen(store: Store) -> Self {
        let [points, knots, head @ ..] = store.array::<{ store::OPTIONS + record::HEAD }>(0);
        let (options, settings) = record::read_head(&head);
        Self { store, layout: Layout::new(points as usize, knots as usize, settings), options }
    }

    /// The knots.
    pub fn points(&self) -> Vec<[f64; 2]> {
        let mut flat = Vec::with_capacity(2 * self.layout.points);
        self.copy_points(0..self.layout.points, &mut flat);
        flat.as_chunks().0.to_vec()
    }

    /// One fewer than the knots, or as many when closed.
    pub fn segment_count(&self) -> usize {
        Source::segment_count(self, self.options.closed)
    }

    /// The control points of every segment.
    pub fn control_points(&self) -> ControlPoints {
        let mut controls = ControlPoints { q: Vec::new(), r: Vec::new() };
        self.each_segment(0..self.segment_count(), |_, cubic| {
            controls.q.push(segment::pair(cubic.p1));
            controls.r.push(segment::pair(cubic.p2));
        });
        controls
    }
}

/// Whether the last point only closes a ring, and dropping it would not make a ring of the rest.
pub(crate) fn ends_in_spare_point(points: &[[f64; 2]], options: &Options) -> bool {
    let [first, between @ .., last] = points else { return false };
    options.closed && first == last && between.last() != Some(first)
}

impl Options {
    /// Hands the settings of a ring's last point to its first, which is the same knot.
    pub(crate) fn with_last_as_first(&self, last: usize) -> Self {
        let (own, other) = (self.knot(0), self.knot(last));
        let merged = crate::Knot {
            corner: own.corner || other.corner,
            smoothness: if own.smoothness == 1.0 { other.smoothness } else { own.smoothness },
            handle_in: other.handle_in.or(own.handle_in),
            handle_out: own.handle_out.or(other.handle_out),
        };
        self.clone().at(last, crate::Knot::default()).at(0, merged)
    }
}
