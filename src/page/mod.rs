//! The site's page, which owns an editor. `logic` has no DOM; `web` wires it to `index.html`.

mod logic;
mod web;
