//! From a pointer's place in the window to the model's pixels, under any scrolling, transform and zoom.
//!
//! `getScreenCTM` is meant for this, but Firefox leaves CSS zoom out of it, and older WebKit leaves out CSS
//! transforms. So the editor measures where three corners of its frame have ended up.

use super::Editor;
use super::dom::Build;
use kurbo::{Affine, Point};
use wasm_bindgen::prelude::*;
use web_sys::{Element, MouseEvent};

#[wasm_bindgen]
extern "C" {
    /// An event or a rectangle. web-sys reads a pointer's position as whole pixels, which would make slow drags step.
    type Placed;
    #[wasm_bindgen(method, getter, js_name = clientX)]
    fn client_x(this: &Placed) -> f64;
    #[wasm_bindgen(method, getter, js_name = clientY)]
    fn client_y(this: &Placed) -> f64;
}

/// Elements of no size at the frame's top left, top right and bottom left.
pub(super) fn add_corners(frame: &Element) -> [Element; 3] {
    ["corner", "corner right", "corner bottom"].map(|class| frame.add("i", &[("class", class)]))
}

impl Editor {
    /// Gives nothing while the element has no area.
    pub fn locate(&self, event: &MouseEvent) -> Option<Point> {
        let [origin, right, bottom] = self.view.borrow().corners.each_ref().map(|corner| {
            let place = corner.get_bounding_client_rect();
            Point::new(place.x(), place.y())
        });
        let size = self.model.borrow().viewport.size;
        let (across, down) = ((right - origin) / size.width, (bottom - origin) / size.height);
        let to_window = Affine::new([across.x, across.y, down.x, down.y, origin.x, origin.y]);
        let event: &Placed = event.unchecked_ref();
        Some(to_window.inverse() * Point::new(event.client_x(), event.client_y())).filter(|at| at.is_finite())
    }
}
