//! From a pointer's place in the window to the model's pixels, under any scrolling, transform and zoom.
//!
//! `getScreenCTM` is meant for this, but Firefox leaves CSS zoom out of it, and older WebKit leaves out CSS
//! transforms. So the editor measures where three corners of its frame have ended up.

use super::Editor;
use crate::dom::Build;
use kurbo::{Affine, Point};
use wasm_bindgen::prelude::*;
use web_sys::{CssStyleDeclaration, Element, MouseEvent};

#[wasm_bindgen]
extern "C" {
    /// web-sys reads a pointer's position as whole pixels, which would make slow drags step.
    type Precise;
    #[wasm_bindgen(method, getter, js_name = clientX)]
    fn client_x(this: &Precise) -> f64;
    #[wasm_bindgen(method, getter, js_name = clientY)]
    fn client_y(this: &Precise) -> f64;

    /// An element or a shadow root. Each of these is missing where it does not apply.
    type Ancestor;
    #[wasm_bindgen(method, getter, js_name = assignedSlot)]
    fn slot(this: &Ancestor) -> Option<Ancestor>;
    #[wasm_bindgen(method, getter, js_name = parentElement)]
    fn parent(this: &Ancestor) -> Option<Ancestor>;
    #[wasm_bindgen(method, js_name = getRootNode)]
    fn root(this: &Ancestor) -> Ancestor;
    #[wasm_bindgen(method, getter)]
    fn host(this: &Ancestor) -> Option<Ancestor>;
    #[wasm_bindgen(js_name = getComputedStyle)]
    fn computed_style(element: &Ancestor) -> CssStyleDeclaration;
}

/// Elements of no size at the frame's top left, top right and bottom left, and at its top right again with a zoom.
pub(super) fn add_corners(frame: &Element) -> [Element; 4] {
    let classes = ["corner", "corner right", "corner bottom", "corner right zoomed"];
    classes.map(|class| frame.add("i", &[("class", class)]))
}

/// The product of the CSS zooms of an element and all that it is drawn inside.
fn total_zoom(element: &Ancestor) -> f64 {
    let own = js_sys::parse_float(&computed_style(element).get_property_value("zoom").unwrap_or_default());
    let outer = element.slot().or_else(|| element.parent()).or_else(|| element.root().host());
    outer.map_or(1.0, |outer| total_zoom(&outer)) * if own > 0.0 { own } else { 1.0 }
}

impl Editor {
    /// Gives nothing while the element has no area.
    pub fn locate(&self, event: &MouseEvent) -> Option<Point> {
        let corners = &self.view.borrow().corners;
        let [origin, right, bottom, zoomed] = corners.each_ref().map(|corner| {
            let place = corner.get_bounding_client_rect();
            Point::new(place.x(), place.y())
        });
        // WebKit, and Chrome before 128, divide an element's place by its zoom. There the last two corners differ.
        let zoom = if right.distance(zoomed) > 1.0 { total_zoom(corners[0].unchecked_ref()) } else { 1.0 };
        let size = self.model.borrow().viewport.size;
        let (across, down) = ((right - origin) / size.width, (bottom - origin) / size.height);
        let to_window =
            Affine::new([across.x, across.y, down.x, down.y, origin.x, origin.y]).then_scale(zoom);
        let event: &Precise = event.unchecked_ref();
        Some(to_window.inverse() * Point::new(event.client_x(), event.client_y())).filter(|at| at.is_finite())
    }
}
