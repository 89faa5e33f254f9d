//! The path elements of the curve, its polyline and its comb.

use super::dom::{Build, Pool};
use crate::editor::model::{Damage, Layer, Model};
use web_sys::Element;

/// Paths per group. A browser visits every child of a group in which one has changed.
const GROUP: usize = 48;

struct Stack {
    layer: Layer,
    groups: Pool,
    paths: Vec<Element>,
}

impl Stack {
    fn resize(&mut self, count: usize) {
        self.paths.drain(count.min(self.paths.len())..).for_each(|path| path.remove());
        let groups = self.groups.resize(count.div_ceil(GROUP));
        let attributes: &[_] = if self.layer == Layer::Curve { &[("part", "segment")] } else { &[] };
        for index in self.paths.len()..count {
            self.paths.push(groups[index / GROUP].add("path", attributes));
        }
    }
}

pub(super) struct Paths {
    stacks: [Stack; 3],
    /// Held while single chunks are redrawn, so that they match the rest.
    comb_gain: f64,
}

impl Paths {
    pub fn new(svg: &Element) -> Self {
        let layers = [(Layer::Comb, "comb"), (Layer::Polyline, "polyline"), (Layer::Curve, "curve")];
        let stack = |(layer, class)| Stack {
            layer,
            groups: Pool::new(&svg.add("g", &[("class", class)]), "g"),
            paths: Vec::new(),
        };
        Self { stacks: layers.map(stack), comb_gain: 0.0 }
    }

    pub fn draw(&mut self, model: &Model, damage: &Damage) {
        let mut chunks = Vec::new();
        if damage.everything {
            self.comb_gain = model.comb_gain();
            self.stacks.iter_mut().for_each(|stack| stack.resize(model.chunk_count(stack.layer)));
            chunks.push(0..model.chunk_count(Layer::Curve));
        } else {
            chunks.extend(damage.segments.iter().flat_map(|&range| model.chunks_of(range)));
        }
        for stack in self.stacks.iter().filter(|stack| !stack.paths.is_empty()) {
            for chunk in chunks.iter().cloned().flatten() {
                stack.paths[chunk].set("d", &model.chunk_path(stack.layer, chunk, self.comb_gain));
            }
        }
    }
}
