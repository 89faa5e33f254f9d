//! Which layers of the view are turned on.

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Shown {
    pub handles: bool,
    pub curvature: bool,
    pub polyline: bool,
    /// The curves of the other methods.
    pub compare: bool,
    pub axes: bool,
    /// The points that a trend or a simplified curve was fitted to.
    pub source: bool,
}

impl Shown {
    /// Asks about each layer by its name.
    pub fn from_fn(is_on: impl Fn(&str) -> bool) -> Self {
        Self {
            handles: is_on("handles"),
            curvature: is_on("curvature"),
            polyline: is_on("polyline"),
            compare: is_on("compare"),
            axes: is_on("axes"),
            source: is_on("source"),
        }
    }

    /// Each layer's name, and whether it is on.
    pub fn layers(self) -> [(&'static str, bool); 6] {
        [
            ("handles", self.handles),
            ("curvature", self.curvature),
            ("polyline", self.polyline),
            ("compare", self.compare),
            ("axes", self.axes),
            ("source", self.source),
        ]
    }

    pub fn names(self) -> Vec<&'static str> {
        self.layers().into_iter().filter(|(_, is_on)| *is_on).map(|(name, _)| name).collect()
    }

    /// The element's `show` attribute. It leaves out the two layers that only the page has.
    pub fn attribute(self) -> String {
        Self { compare: false, source: false, ..self }.names().join(" ")
    }
}
