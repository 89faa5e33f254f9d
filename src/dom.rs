//! Short ways to say the few things that the editor and the site do to the DOM.

use crate::path::number::Precision;
use kurbo::Rect;
use wasm_bindgen::prelude::*;
use web_sys::{AddEventListenerOptions, Element, Event, EventTarget};

/// A mouse event's `button`.
pub(crate) const MIDDLE_BUTTON: i16 = 1;
const SVG: &str = "http://www.w3.org/2000/svg";

pub(crate) type Attributes<'a> = &'a [(&'a str, &'a str)];

pub(crate) trait Build {
    /// Appends a child, which is an SVG element inside an SVG and an HTML one elsewhere.
    fn add(&self, tag: &str, attributes: Attributes) -> Element;
    fn set(&self, name: &str, value: &str);
    /// Sets an attribute, or removes it for `None`.
    fn set_or_remove(&self, name: &str, value: Option<&str>);
    fn set_pixels(&self, name: &str, value: f64);
    /// Sets an SVG element's `x`, `y`, `width` and `height`.
    fn set_box(&self, place: Rect);
    fn set_view_box(&self, view: Rect);
    /// Makes a nested SVG cut off what lies outside `area`, and leave the rest where it is.
    fn set_clip(&self, area: Rect);
    fn set_style(&self, name: &str, value: &str);
}

impl Build for Element {
    fn add(&self, tag: &str, attributes: Attributes) -> Element {
        let document = self.owner_document().unwrap_throw();
        let child = if tag == "svg" || self.namespace_uri().as_deref() == Some(SVG) {
            document.create_element_ns(Some(SVG), tag)
        } else {
            document.create_element(tag)
        };
        let child = child.unwrap_throw();
        attributes.iter().for_each(|(name, value)| child.set(name, value));
        self.append_child(&child).unwrap_throw();
        child
    }

    fn set(&self, name: &str, value: &str) {
        self.set_attribute(name, value).unwrap_throw();
    }

    fn set_or_remove(&self, name: &str, value: Option<&str>) {
        match value {
            Some(value) => self.set(name, value),
            None => self.remove_attribute(name).unwrap_throw(),
        }
    }

    fn set_pixels(&self, name: &str, value: f64) {
        self.set(name, &Precision::PIXELS.spell(value));
    }

    fn set_box(&self, place: Rect) {
        for (name, value) in ["x", "y", "width", "height"].into_iter().zip(origin_and_size(place)) {
            self.set_pixels(name, value);
        }
    }

    fn set_view_box(&self, view: Rect) {
        let mut numbers = String::new();
        origin_and_size(view)
            .iter()
            .for_each(|&value| push_word(&mut numbers, &Precision::PIXELS.spell(value)));
        self.set("viewBox", &numbers);
    }

    fn set_clip(&self, area: Rect) {
        self.set_box(area);
        self.set_view_box(area);
    }

    /// Unlike a `style` attribute, this is allowed under a Content Security Policy.
    fn set_style(&self, name: &str, value: &str) {
        self.unchecked_ref::<web_sys::HtmlElement>().style().set_property(name, value).unwrap_throw();
    }
}

fn origin_and_size(rect: Rect) -> [f64; 4] {
    [rect.x0, rect.y0, rect.width(), rect.height()]
}

/// The value of a `class` attribute that has each name whose condition holds.
pub(crate) fn class_list(classes: &[(&str, bool)]) -> String {
    let mut list = String::new();
    classes.iter().filter(|(_, holds)| *holds).for_each(|(name, _)| push_word(&mut list, name));
    list
}

fn push_word(list: &mut String, word: &str) {
    if !list.is_empty() {
        list.push(' ');
    }
    list.push_str(word);
}

/// Children of one kind, which are reused from one redraw to the next.
pub(crate) struct Pool {
    parent: Element,
    tag: &'static str,
    children: Vec<Element>,
}

impl Pool {
    pub fn new(parent: &Element, tag: &'static str) -> Self {
        Self { parent: parent.clone(), tag, children: Vec::new() }
    }

    /// Adds or removes children until there are `count`, and gives them.
    pub fn resize(&mut self, count: usize) -> &[Element] {
        self.children.drain(count.min(self.children.len())..).for_each(|child| child.remove());
        self.children.resize_with(count, || self.parent.add(self.tag, &[]));
        &self.children
    }
}

/// An event listener that lasts as long as this value.
pub(crate) struct Listener {
    target: EventTarget,
    name: &'static str,
    callback: Closure<dyn Fn(Event)>,
}

impl Listener {
    /// The handler is `Fn`, since a handler can cause its own event, as one that moves the focus does.
    pub fn new(target: &EventTarget, name: &'static str, handler: Box<dyn Fn(Event)>) -> Self {
        let (callback, options) = (Closure::wrap(handler), AddEventListenerOptions::new());
        options.set_passive(false);
        let function = callback.as_ref().unchecked_ref();
        target
            .add_event_listener_with_callback_and_add_event_listener_options(name, function, &options)
            .unwrap_throw();
        Self { target: target.clone(), name, callback }
    }
}

impl Drop for Listener {
    fn drop(&mut self) {
        let function = self.callback.as_ref().unchecked_ref();
        self.target.remove_event_listener_with_callback(self.name, function).unwrap_throw();
    }
}
