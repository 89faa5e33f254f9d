//! Drawing the layers of a stack.

use super::number::Precision;
use super::text::Text;
use super::{PathOptions, PathSink};
use crate::pair::Pair;
use crate::solve::THIRD;
use crate::solve::stack::{Edge, widths};
use crate::{Axis, Error, Stack};

impl Stack {
    /// The layers, in the order in which they were given.
    pub fn layers(&self) -> impl ExactSizeIterator<Item = StackLayer<'_>> {
        self.edges.as_chunks().0.iter().map(|edges| StackLayer { x: &self.x, edges, axis: Axis::X })
    }

    /// SVG path data for the area of each layer. A stack has no gaps, so only the digits of `path` matter.
    ///
    /// # Errors
    /// If the digits are out of range.
    pub fn svg_paths(&self, path: &PathOptions) -> Result<Vec<String>, Error> {
        let precision = Precision::new(self.digits(path))?;
        let spell = |layer: StackLayer| {
            let mut text = Text::new(precision);
            layer.trace_area(&mut text);
            text.into_string()
        };
        Ok(self.layers().map(spell).collect())
    }

    /// Every layer gets the same digits, so that neighbours meet in the text too.
    pub(crate) fn digits(&self, path: &PathOptions) -> Option<u8> {
        path.digits_for(
            self.edges.iter().flat_map(|edge| self.x.iter().zip(&edge.heights).map(|(x, y)| [*x, *y])),
        )
    }
}

/// One layer of a [`Stack`]. It draws in the stack's own units. The control points stay valid under any linear
/// scales, so a sink may apply those.
#[derive(Clone, Copy, Debug)]
pub struct StackLayer<'a> {
    x: &'a [f64],
    /// The low edge and the high edge.
    edges: &'a [Edge; 2],
    /// The coordinate that the stack's x is drawn as.
    axis: Axis,
}

impl StackLayer<'_> {
    /// Draws the stack's x as this coordinate. With [`Axis::Y`] the stack runs down the page and grows sideways.
    pub fn along(self, axis: Axis) -> Self {
        Self { axis, ..self }
    }

    /// Sends the layer's closed outline to `sink`: along the high edge, and back along the low one.
    pub fn trace_area(self, sink: &mut dyn PathSink) {
        if !self.x.is_empty() {
            self.trace_edge(sink, false);
            self.trace_edge(sink, true);
            sink.close();
        }
    }

    /// Sends the layer's high edge to `sink`.
    pub fn trace_top(self, sink: &mut dyn PathSink) {
        if !self.x.is_empty() {
            self.trace_edge(sink, false);
        }
        // Closing a lone point makes a round line cap draw it.
        if self.x.len() == 1 {
            sink.close();
        }
    }

    /// The low edge is worked out forwards too, and then reversed. That makes it the very curve of the layer below.
    fn trace_edge(self, sink: &mut dyn PathSink, is_low: bool) {
        let (Edge { heights, slopes }, x) = (&self.edges[usize::from(!is_low)], self.x);
        let place =
            |point: Pair| if self.axis == Axis::X { point.to_array() } else { [point.y(), point.x()] };
        let (widths, knot) = (widths(x), |i: usize| Pair::new(x[i], heights[i]));
        let [mut q, mut r, mut to] = [(); 3].map(|()| vec![[0.0; 2]; widths.len()]);
        for (i, &width) in widths.iter().enumerate() {
            let (start, end) = (knot(i), knot(i + 1));
            let third = (end - start) * THIRD;
            let handle =
                |slope: f64| if width > 0.0 { Pair::new(third.x(), slope * (THIRD * width)) } else { third };
            // At the steepest slope a control point is level with the far knot, and rounding could carry it past.
            let inside = |control: Pair| place(control.clamp(start.min(end), start.max(end)));
            let (leaving, arriving) =
                (inside(start + handle(slopes[i])), inside(end - handle(slopes[i + 1])));
            let back = widths.len() - 1 - i;
            if is_low {
                (q[back], r[back], to[back]) = (arriving, leaving, place(start));
            } else {
                (q[i], r[i], to[i]) = (leaving, arriving, place(end));
            }
        }
        if is_low {
            sink.line_to(place(knot(widths.len())))
        } else {
            sink.move_to(place(knot(0)))
        }
        if let [end] = to[..] { sink.line_to(end) } else { sink.curves_to(&q, &r, &to) }
    }
}
