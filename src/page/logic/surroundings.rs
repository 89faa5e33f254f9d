//! Sets an editor's view up for a drawing: its scales, and room for all that the page draws around the selected curve.

use super::drawing::{Drawing, union};
use super::picture::text::Captions;
use crate::Error;
use crate::editor::{Curve, Display, Model, Scale, Surroundings};
use kurbo::{Insets, Rect, Size};

/// An image behind a chart or a map takes up this share of the view's width or height.
const IMAGE_SHARE: f64 = 0.96;

/// Tells the editor of the rest of the drawing, and of an `image` that lies behind it.
pub(crate) fn surround(model: &mut Model, drawing: &Drawing, image: Option<Rect>) {
    let others = drawing.curves.iter().enumerate().filter(|(index, _)| *index != drawing.selected);
    let boxes = others
        .filter_map(|(_, other)| other.curve.bounds())
        .chain(drawing.shown_sources().map(|(_, following)| following.source.bounds))
        .chain(drawing.frame.filter(|_| drawing.is_plain()))
        .chain(image);
    let picture_width = drawing.layout_size().map(|size| size.width);
    let captions = Captions::new(drawing, picture_width.unwrap_or(model.viewport.size.width));
    model.set_units(drawing.coordinates.units());
    model.set_surroundings(Surroundings {
        bounds: union(boxes),
        is_busy: drawing.curves.len() > 1 || drawing.shown_sources().next().is_some(),
        room_above: captions.room_above(),
        room_right: captions.room_right(),
        picture_width,
    });
}

/// A model that shows the drawing as the page would in a view of this size.
pub(crate) fn laid_out(drawing: &Drawing, size: Size) -> Result<Model, Error> {
    let (mut model, scale) = (Model::new(), drawing.coordinates.scale());
    model.resize(drawing.layout_size().unwrap_or(size));
    model.set_display(Display { axes: drawing.shown.axes, scale, readonly: true, ..Display::default() });
    model.edit(Curve::clone(&drawing.active().curve))?;
    surround(&mut model, drawing, None);
    model.fit_view();
    Ok(model)
}

/// Where an image of this size lies. In a plain drawing its pixels are the units. Any other has units of its own, so
/// the image is laid over the view.
pub(crate) fn place_of_image(size: Size, drawing: &Drawing, model: &Model) -> Rect {
    if drawing.is_plain() {
        return size.to_rect();
    }
    let plot = model.plot();
    let factor = IMAGE_SHARE * (plot.width() / size.width).min(plot.height() / size.height);
    let Rect { x0, y0, x1, y1 } = Rect::from_center_size(plot.center(), size * factor);
    let [from, to] = [(x0, y0), (x1, y1)].map(|corner| model.viewport.to_plane(corner.into()));
    Rect::from_points(from, to)
}

/// Holds the view with the origin at its top left and a pixel as the unit, so that what is drawn gets plain numbers.
pub(crate) fn show_own_pixels(model: &mut Model) {
    let frame = model.viewport.frame();
    model.viewport.fit(frame, frame, Insets::ZERO, Some(1.0), Scale::default());
    model.hold_view();
    model.damage.everything = true;
}
