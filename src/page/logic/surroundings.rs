//! What the page puts behind the curve: the points that it was fitted to, and an image to trace.

use crate::editor::{Model, Surroundings};
use crate::geometry::plane::bounds_of;
use kurbo::{Rect, Size};
use std::rc::Rc;

/// A new image takes up this share of the view's width or height.
const IMAGE_SHARE: f64 = 0.96;

pub(crate) type Points = Rc<[[f64; 2]]>;

/// Each change also tells the editor, so that its view makes room.
#[derive(Default)]
pub(crate) struct Backdrop {
    /// The source points, and their box.
    source: Option<(Points, Rect)>,
    /// The image's own size, and where it lies in the curve's plane.
    image: Option<(Size, Rect)>,
}

impl Backdrop {
    pub fn source(&self) -> Option<&Points> {
        self.source.as_ref().map(|(points, _)| points)
    }

    pub fn set_source(&mut self, model: &mut Model, source: Option<Points>) {
        let source = source.filter(|points| !points.is_empty());
        if source.as_ref().map(Rc::as_ptr) != self.source().map(Rc::as_ptr) {
            self.source = source.map(|points| (points.clone(), bounds_of(&points)));
            model.set_surroundings(self.surroundings());
        }
    }

    pub fn has_image(&self) -> bool {
        self.image.is_some()
    }

    pub fn image_on_screen(&self, model: &Model) -> Option<Rect> {
        self.image.map(|(_, place)| model.viewport.rect_to_screen(place))
    }

    /// Lays an image of this size over the present view, which then holds still. `None` takes it away.
    pub fn set_image(&mut self, model: &mut Model, size: Option<Size>) {
        let plot = model.plot();
        self.image = size.filter(|size| size.min_side() > 0.0).map(|size| {
            let factor = IMAGE_SHARE * (plot.width() / size.width).min(plot.height() / size.height);
            let Rect { x0, y0, x1, y1 } = Rect::from_center_size(plot.center(), size * factor);
            let [from, to] = [(x0, y0), (x1, y1)].map(|corner| model.viewport.to_plane(corner.into()));
            (size, Rect::from_points(from, to))
        });
        if self.image.is_some() {
            model.hold_view();
        }
        model.set_surroundings(self.surroundings());
    }

    /// Fits the view without the image, and then lays the image over it, as a curve in other units needs.
    pub fn refit_view(&mut self, model: &mut Model) {
        let size = self.image.map(|(size, _)| size);
        self.set_image(model, None);
        model.fit_view();
        self.set_image(model, size);
    }

    fn surroundings(&self) -> Surroundings {
        let boxes = [self.source.as_ref().map(|(_, bounds)| *bounds), self.image.map(|(_, place)| place)];
        Surroundings {
            bounds: boxes.into_iter().flatten().reduce(|a, b| a.union(b)),
            is_busy: self.source.is_some(),
        }
    }
}
