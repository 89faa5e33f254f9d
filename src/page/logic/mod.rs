//! What the page does, apart from the DOM.

pub(super) mod examples;
pub(super) mod export;
pub(super) mod format;
pub(super) mod import;
pub(super) mod style;
#[cfg(test)]
mod tests;
