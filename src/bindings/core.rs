//! The exports of the core module, which fit a curve and hand it straight back.

use super::canvas::CanvasSink;
use super::chart::send_to_d3;
use super::curves::report_curve;
use super::host;
use super::text::{path_options, send_text};
use crate::function::graph::Graph;
use crate::knots::{KnotSource, Knots};
use crate::solve;
use crate::{Gaps, trace_area, trace_line, trace_path};
use wasm_bindgen::prelude::*;

/// Sends Q on channel 0 and R on channel 1.
#[wasm_bindgen(js_name = getControlPoints)]
pub fn get_control_points(length: usize, dimensions: usize) -> u32 {
    report_curve(length, dimensions, Gaps::Error, |coordinates, options| {
        let knots = Knots::check(coordinates, dimensions, options)?;
        host::allocate(knots.segment_count(options.closed) * dimensions);
        solve::in_blocks(&knots, options, |_, block| {
            host::numbers(0, block.q);
            host::numbers(1, block.r);
        });
        Ok(())
    })
}

#[wasm_bindgen(js_name = svgPath)]
pub fn svg_path(length: usize, gaps: u32, digits: i32) -> u32 {
    let path = path_options(gaps, digits);
    report_curve(length, 2, path.gaps, |coordinates, options| {
        let points = coordinates.as_chunks().0;
        let digits = path.digits_for(points.iter().copied());
        send_text(digits, host::ascii, |text| trace_path(text, points, options, path.gaps))
    })
}

#[wasm_bindgen(js_name = tracePath)]
pub fn trace(length: usize, gaps: usize) -> u32 {
    let gaps = Gaps::ALL[gaps];
    report_curve(length, 2, gaps, |coordinates, options| {
        trace_path(&mut CanvasSink, coordinates.as_chunks().0, options, gaps)
    })
}

/// Sends the members of a function's `Graph`, on a channel each.
#[wasm_bindgen]
pub fn interpolate(length: usize, dimensions: usize, has_period: bool, period: f64) -> u32 {
    report_curve(length, dimensions, Gaps::Error, |coordinates, options| {
        let graph = Graph::new(coordinates, dimensions, options, has_period.then_some(period))?;
        host::numbers(0, &graph.points);
        host::numbers(1, &graph.controls);
        host::numbers(2, &[graph.slack]);
        Ok(())
    })
}

/// Draws for `curveThrough`. The request's points are a line of `top_count` points and then, for an area, its base.
#[wasm_bindgen(js_name = traceChart)]
pub fn trace_chart(length: usize, top_count: usize, is_area: bool, gaps: usize, digits: i32) -> u32 {
    let gaps = Gaps::ALL[gaps];
    report_curve(length, 2, gaps, |coordinates, options| {
        let (top, base) = coordinates.as_chunks().0.split_at(top_count);
        send_to_d3(digits, |sink| {
            if is_area {
                trace_area(sink, top, base, options, gaps)
            } else {
                trace_line(sink, top, options, gaps)
            }
        })
    })
}
