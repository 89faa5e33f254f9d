//! From a file to a drawing whose curves have their sources, and are yet to be fitted.
//!
//! An SVG picture is `artwork`. For any other file, `tables` draws the series and columns that are picked, and a
//! `repick` keeps what the visitor has made of them. Both make a curve of each `reading`.

mod artwork;
mod reading;
mod repick;
mod tables;

use super::context::Context;
use super::drawing::Drawing;
use super::export::drawing_in;
use super::file::Choice;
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
