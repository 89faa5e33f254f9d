//! The picture on the screen, behind the editor's marks.
//!
//! The selected shape has an SVG to itself, between those of the shapes behind it and in front. So a drag redraws one
//! shape, however many there are. The line of a very long curve is left to the editor, which redraws only what moved.

use super::Page;
use super::mounting::Mounted;
use crate::dom::{Build, class_list};
use crate::editor::{Look, Model, Viewport};
use crate::page::logic::drawing::style::Color;
use crate::page::logic::drawing::{Solved, StyledCurve};
use crate::page::logic::format::json::number;
use crate::page::logic::picture::dots::MAX_DRAWN;
use crate::page::logic::picture::{LONG_CURVE, Picture};
use crate::page::logic::source::Source;
use crate::page::logic::tools::Tool;
use kurbo::{Rect, Shape};
use std::cell::RefCell;
use std::ops::Range;
use std::rc::Rc;
use wasm_bindgen::Clamped;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

/// The ids of the SVGs, from the back.
const LAYERS: [&str; 6] =
    ["scene-back", "scene-dots", "scene-below", "scene-active", "scene-above", "scene-words"];
/// The canvas has at most this many pixels to a CSS pixel. Faint dots gain nothing from more.
const MAX_DENSITY: f64 = 2.0;
/// A colour that is darker than this, or as close to white, is lost on one of the page's two themes.
const FAINT: f64 = 0.22;

#[derive(Default)]
pub(super) struct Scene(RefCell<Layers>);

#[derive(Default)]
struct Layers {
    mounted: [Mounted; 6],
    /// What the other shapes were drawn from: the view, the edges that they fill to, the selected shape, and all curves.
    others: Option<(Viewport, [Rect; 2], Range<usize>)>,
    curves: Vec<Rc<StyledCurve>>,
    /// What the source points were drawn from: the view, its plot, and each source.
    dots: Option<(Viewport, Rect, Vec<DrawnSource>)>,
}

/// A source with its colour. Holding it keeps its address from being used for another.
struct DrawnSource(Rc<Source>, Color);

impl PartialEq for DrawnSource {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0) && self.1 == other.1
    }
}

impl Page {
    /// Calls `read` with the picture as it is now.
    pub(super) fn with_picture<T>(&self, read: impl FnOnce(&Picture) -> T) -> T {
        let (model, context) = (self.editor.model(), self.context());
        let committed = &context.drawing.active().curve;
        let active = if ***committed == *model.curve() {
            committed.clone()
        } else {
            Solved::new(model.curve().clone())
        };
        read(&Picture::on_screen(&context.drawing, &model, &active))
    }

    /// Unless it is to draw `everything`, only the selected curve has changed.
    pub(super) fn draw_scene(&self, everything: bool) {
        let is_long =
            self.editor.model().curve().points.len() > LONG_CURVE && self.tool.get() != Tool::Pencil;
        if is_long && !everything {
            return;
        }
        self.with_picture(|picture| {
            let (model, drawing, layers) =
                (self.editor.model(), picture.drawing, &mut *self.scene.0.borrow_mut());
            let mut show =
                |layer: usize, nodes| layers.mounted[layer].show(&self.element(LAYERS[layer]), nodes);
            let (shape, count) = (drawing.shape_of(drawing.selected), drawing.curves.len());
            show(3, picture.clipped(picture.shapes(shape.clone(), !is_long)));
            show(5, picture.captions());
            // A fitted frame follows the selected curve, and takes the background and any fill to its edges along.
            let is_fitted = drawing.is_plain() && drawing.frame.is_none();
            if everything || is_fitted {
                show(0, picture.back());
            }
            let edges = [
                model.plot(),
                if is_fitted && picture.has_edge_fill() {
                    picture.frame()
                } else {
                    drawing.frame.unwrap_or_default()
                },
            ];
            let others = Some((model.viewport, edges, shape.clone()));
            let is_same = |index: usize| {
                shape.contains(&index) || Rc::ptr_eq(&layers.curves[index], &drawing.curves[index])
            };
            if layers.others != others
                || layers.curves.len() != count
                || (everything && !(0..count).all(is_same))
            {
                show(2, picture.clipped(picture.shapes(0..shape.start, true)));
                show(4, picture.clipped(picture.shapes(shape.end..count, true)));
                (layers.others, layers.curves) = (others, drawing.curves.clone());
            }
            if everything {
                LAYERS.iter().for_each(|id| self.element(id).set_view_box(model.picture_view().frame()));
                self.draw_dots(picture, &model, layers);
                self.draw_frame(picture, &model);
                self.set_looks(picture, &model, is_long);
                self.draw_image();
            }
        });
    }

    fn draw_dots(&self, picture: &Picture, model: &Model, layers: &mut Layers) {
        let shown = || picture.drawing.shown_sources();
        let sources =
            shown().map(|(curve, following)| DrawnSource(following.source.clone(), curve.style.color()));
        let drawn_from = Some((model.viewport, model.plot(), sources.collect()));
        if layers.dots == drawn_from {
            return;
        }
        layers.dots = drawn_from;
        let are_many =
            shown().map(|(_, following)| following.source.outline().len()).sum::<usize>() > MAX_DRAWN;
        layers.mounted[1].show(&self.element(LAYERS[1]), if are_many { Vec::new() } else { picture.dots() });
        self.set_shown("source-dots", are_many);
        if are_many {
            self.paint_dots(picture, model).unwrap_throw();
        }
    }

    fn paint_dots(&self, picture: &Picture, model: &Model) -> Result<(), JsValue> {
        let canvas: HtmlCanvasElement = self.element("source-dots").unchecked_into();
        let size = (model.viewport.size * self.window.device_pixel_ratio().min(MAX_DENSITY)).ceil();
        let (width, height) = (size.width as u32, size.height as u32);
        if (canvas.width(), canvas.height()) != (width, height) {
            canvas.set_width(width);
            canvas.set_height(height);
        }
        let pixels = picture.paint_dots(width as usize, height as usize);
        let image = ImageData::new_with_u8_clamped_array(Clamped(&pixels), width)?;
        // A browser that is short of memory gives no context, and the curve is then shown without its dots.
        let Some(context) = canvas.get_context("2d")? else { return Ok(()) };
        context.unchecked_into::<CanvasRenderingContext2d>().put_image_data(&image, 0.0, 0.0)
    }

    /// Outlines a plain drawing's given frame, and dims what an export would cut off.
    fn draw_frame(&self, picture: &Picture, model: &Model) {
        let frame = picture.drawing.frame.filter(|_| picture.drawing.is_plain()).map(|_| picture.frame());
        let boxes = frame.map(|frame| [frame, model.viewport.frame().union(frame).inset(4.0)]);
        let data = boxes.map(|boxes| boxes.map(|area| picture.path_data(&area.to_path(0.0))).concat());
        self.element("veil").set_view_box(model.viewport.frame());
        self.element("frame-outline").set_or_remove("d", data.as_deref());
    }

    /// Tells the style sheet how to draw the editor's marks and the ground behind the picture.
    fn set_looks(&self, picture: &Picture, model: &Model, is_long: bool) {
        let (drawing, host) = (picture.drawing, self.editor.host());
        let style = drawing.active().style;
        host.set_style("--long-line", &if is_long { style.line.spell() } else { "none".into() });
        host.set_style(
            "--long-width",
            &format!("{}px", number(picture.line_width(style.width) * model.magnification())),
        );
        let darkest = drawing.curves.iter().map(|curve| curve.style.color().brightness()).fold(1.0, f64::min);
        let is_pencil = self.tool.get() == Tool::Pencil;
        let classes = [
            ("stage", true),
            ("ruled", drawing.shown.axes),
            ("backed", drawing.background.is_some()),
            ("busy", model.look() != Look::Bold),
            ("fitted", drawing.shown.axes && drawing.active().is_fitted()),
            ("dark-ink", drawing.background.is_none() && darkest < FAINT),
            ("light-ink", drawing.background.is_none() && darkest > 1.0 - FAINT / 2.0),
            ("pencil", is_pencil),
            ("replacing", is_pencil && self.context().is_built_in),
            ("snapping", self.input("snap").checked()),
        ];
        self.element("stage").set("class", &class_list(&classes));
    }
}
