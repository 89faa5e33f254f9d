//! Opens a packed drawing of any version that has been released.

use super::VERSION;
use super::older::{Version1, Version2};
use super::stored::Version3;
use crate::MAX_FILE_SIZE;
use crate::page::logic::drawing::Drawing;
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use serde::Deserialize;

#[derive(Debug, PartialEq)]
pub(crate) enum Unreadable {
    Damaged,
    Newer,
}

#[derive(Deserialize)]
struct Versioned {
    version: u64,
}

/// Gives a drawing whose every curve is known to fit.
pub(crate) fn unpack(packed: &str) -> Result<Drawing, Unreadable> {
    let bytes = URL_SAFE_NO_PAD.decode(packed).map_err(|_| Unreadable::Damaged)?;
    let json = miniz_oxide::inflate::decompress_to_vec_zlib_with_limit(&bytes, MAX_FILE_SIZE)
        .map_err(|_| Unreadable::Damaged)?;
    let drawing = match serde_json::from_slice(&json) {
        Ok(Versioned { version: 1 }) => serde_json::from_slice(&json).ok().and_then(Version1::read),
        Ok(Versioned { version: 2 }) => serde_json::from_slice(&json).ok().and_then(Version2::read),
        Ok(Versioned { version: 3 }) => serde_json::from_slice(&json).ok().and_then(Version3::read),
        Ok(Versioned { version }) if version > VERSION => return Err(Unreadable::Newer),
        _ => None,
    };
    drawing.ok_or(Unreadable::Damaged)
}
