//! From a file to a drawing whose curves have their sources, and are yet to be fitted.
//!
//! An SVG picture is `artwork`. Any other `file` stays open, so that its series and columns can be chosen, and `tables`
//! draws those. Both make a curve of each `reading`.

mod artwork;
mod file;
mod reading;
mod tables;

pub(crate) use file::{Choice, MAX_SERIES, OpenFile};

use super::context::Context;
use super::drawing::Drawing;
use super::export::drawing_in;
use super::phrases::why_unreadable;
use crate::parse::read_artwork;

pub(crate) enum Opened {
    /// An SVG that the page wrote.
    Own(Drawing),
    /// Any other picture, and what to say about it.
    Artwork(Context),
    Tables(Choice),
}

/// `name` is that of the file, without its extension. Pasted text has none.
pub(crate) fn open_file(bytes: &[u8], name: &str) -> Result<Opened, String> {
    if let Some(own) = drawing_in(bytes) {
        return own.map(Opened::Own).map_err(|why| format!("the drawing in it {}", why_unreadable(&why)));
    }
    let artwork = read_artwork(bytes).map_err(|error| error.to_string())?;
    match artwork.and_then(|artwork| artwork::import(artwork, name)) {
        Some(context) => Ok(Opened::Artwork(context)),
        None => Choice::all_of(bytes, name).map(Opened::Tables),
    }
}
