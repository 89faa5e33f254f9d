//! The exports behind `stackPaths` and `stackCurves`. `js/stack.ts` has the other side.

use super::chart::send_to_d3;
use super::request::with_numbers;
use super::text::{path_options, send_text};
use super::{Status, fail, host, report};
use crate::path::scaled_layer::{ScaledLayer, multiples_and_heights};
use crate::{Error, Layer, PathSink, Stack};
use wasm_bindgen::prelude::*;

/// Sends each layer's path, followed by a line break.
#[wasm_bindgen(js_name = stackPaths)]
pub fn stack_paths(length: usize, count: usize, digits: i32) -> u32 {
    with_stack(length, count, |stack| {
        send_text(stack.digits(&path_options(0, digits)), host::ascii, |text| {
            for layer in stack.layers() {
                layer.trace_area(text);
                text.bytes.push(b'\n');
            }
            Ok(())
        })
    })
}

/// Sends on channel 0 what `stackTrace` will need: the multiples and the heights of every edge.
#[wasm_bindgen(js_name = stackMultiples)]
pub fn stack_multiples(length: usize, count: usize) -> u32 {
    with_stack(length, count, |stack| {
        host::numbers(0, &multiples_and_heights(stack));
        Ok(())
    })
}

/// The request is `count` x, those of a layer's two edges, and then points as for `traceChart`. If those cannot be the
/// layer's, it draws nothing and gives `false`.
#[wasm_bindgen(js_name = stackTrace)]
pub fn stack_trace(length: usize, count: usize, top_count: usize, is_area: bool, digits: i32) -> bool {
    with_numbers(length, |numbers| {
        let (kept, points) = numbers.split_at(5 * count);
        let part = |place: usize| &kept[place * count..][..count];
        let layer = ScaledLayer { x: part(0), multiples: [part(1), part(3)], heights: [part(2), part(4)] };
        let (top, base) = points.as_chunks().0.split_at(top_count);
        let Some((axis, scaled)) = layer.through(top, is_area.then_some(base)) else { return false };
        let layer = scaled.layers().next().expect("there is one layer").along(axis);
        let draw = |sink: &mut dyn PathSink| {
            if is_area {
                layer.trace_area(sink)
            } else {
                layer.trace_top(sink)
            }
            Ok(())
        };
        send_to_d3(digits, draw).is_ok()
    })
}

/// The request is `count` x, and then for each layer: its numbers per entry, its entries' count, and its numbers.
fn with_stack(length: usize, count: usize, then: impl FnOnce(&Stack) -> Result<(), Error>) -> u32 {
    with_numbers(length, |numbers| {
        let ((x, mut rest), mut layers) = (numbers.split_at(count), Vec::new());
        while let [width, entries, after @ ..] = rest {
            let own;
            (own, rest) = after.split_at((width * entries) as usize);
            layers.push(if *width == 1.0 { Layer::Values(own) } else { Layer::Ranges(own.as_chunks().0) });
        }
        match Stack::new(x, &layers) {
            Ok(stack) => report(then(&stack)),
            Err(error) => fail(Status::RangeError, &error.message()),
        }
    })
}
