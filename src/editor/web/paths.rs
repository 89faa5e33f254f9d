//! The path elements of the curve, its polyline and its comb.

use crate::dom::{Build, Pool};
use crate::editor::model::{Damage, Model, PathLayer};
use web_sys::Element;

/// Paths per group. A browser visits every child of a group in which one has changed.
const GROUP: usize = 48;

struct LayerPaths {
    layer: PathLayer,
    groups: Pool,
    paths: Vec<Element>,
}

impl LayerPaths {
    fn resize(&mut self, count: usize) {
        self.paths.drain(count.min(self.paths.len())..).for_each(|path| path.remove());
        let groups = self.groups.resize(count.div_ceil(GROUP));
        let attributes: &[_] = if self.layer == PathLayer::Curve { &[("part", "segment")] } else { &[] };
        for index in self.paths.len()..count {
            self.paths.push(groups[index / GROUP].add("path", attributes));
        }
    }
}

pub(super) struct Paths {
    layers: [LayerPaths; 3],
    /// Held while single chunks are redrawn, so that they match the rest.
    comb_gain: f64,
}

impl Paths {
    pub fn new(svg: &Element) -> Self {
        let layers =
            [(PathLayer::Comb, "comb"), (PathLayer::Polyline, "polyline"), (PathLayer::Curve, "curve")];
        let paths = |(layer, class)| LayerPaths {
            layer,
            groups: Pool::new(&svg.add("g", &[("class", class)]), "g"),
            paths: Vec::new(),
        };
        Self { layers: layers.map(paths), comb_gain: 0.0 }
    }

    pub fn draw(&mut self, model: &Model, damage: &Damage) {
        let mut chunks = Vec::new();
        if damage.everything {
            self.comb_gain = model.comb_gain();
            self.layers.iter_mut().for_each(|paths| paths.resize(model.chunk_count(paths.layer)));
            chunks.push(0..model.chunk_count(PathLayer::Curve));
        } else {
            chunks.extend(damage.segments.iter().flat_map(|&range| model.chunks_of(range)));
        }
        for paths in self.layers.iter().filter(|paths| !paths.paths.is_empty()) {
            for chunk in chunks.iter().cloned().flatten() {
                paths.paths[chunk].set("d", &model.chunk_path(paths.layer, chunk, self.comb_gain));
            }
        }
    }
}
