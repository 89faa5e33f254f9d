//! GPX: each track or route is a line. A track's segments are joined, since they only mark pauses in the recording.

use super::{Places, Shapes};
use crate::parse::error::Result;
use crate::parse::part::Parts;
use crate::parse::text::FileText;
use crate::parse::xml::Elements;

pub(in crate::parse) fn read(source: &FileText, text: &str, parts: &mut Parts) -> Result<()> {
    let (mut shapes, mut line, mut name) = (Shapes::new(source, parts), Places::new(source), String::new());
    let (mut elevation, mut time) = Default::default();
    let mut elements = Elements::new(source, text);
    while let Some(element) = elements.next_end()? {
        let is_in_point = matches!(elements.parent(), "trkpt" | "rtept" | "wpt");
        match element.name {
            "name" if matches!(elements.parent(), "trk" | "rte") => name = element.text.into_owned(),
            "ele" if is_in_point => elevation = element.text,
            "time" if is_in_point => time = element.text,
            "trkpt" | "rtept" | "wpt" => {
                let [longitude, latitude] =
                    ["lon", "lat"].map(|key| element.attribute(key).unwrap_or_default());
                let (elevation, time) = (std::mem::take(&mut elevation), std::mem::take(&mut time));
                let line = if element.name == "wpt" { &mut shapes.single_places } else { &mut line };
                line.push(element.tag, &[&longitude, &latitude, &elevation, &time])?;
            }
            "trk" | "rte" => {
                let kind = if element.name == "trk" { "track" } else { "route" };
                shapes.add(
                    &std::mem::take(&mut name),
                    kind,
                    std::mem::replace(&mut line, Places::new(source)),
                    false,
                )?;
            }
            _ => {}
        }
    }
    // Points that were pasted without their track.
    shapes.add("", "track", line, false)?;
    shapes.finish("GPX")
}
