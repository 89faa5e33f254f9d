//! The picked series and columns of a file as a drawing, with the layout, the way and the colours that suit them.

use super::reading::{coordinates_of, join_across_date_line, through_every_point};
use crate::Method;
use crate::page::logic::context::Context;
use crate::page::logic::coordinates::{Layout, shortened};
use crate::page::logic::defaults;
use crate::page::logic::drawing::style::{PALETTE, Style};
use crate::page::logic::drawing::{Drawing, MAX_CURVES, StyledCurve};
use crate::page::logic::file::{Choice, MAX_SERIES};
use crate::page::logic::patterns::{FEW, is_series};
use crate::page::logic::phrases::{counted, listing};
use crate::page::logic::shown::Shown;
use crate::page::logic::source::{Following, Source, Way};
use crate::page::logic::storage::Worth;
use crate::parse::{ROW_NUMBER, Reading, Space};
use std::rc::Rc;

/// The fill of a country or a lake: its opacity, and the width of its line in pixels.
const AREA_OPACITY: f64 = 0.25;
const AREA_LINE: f64 = 1.25;

/// The points of each picked series and column, after its name, and the sentences that account for them.
struct Readings {
    named: Vec<(String, Reading)>,
    summary: String,
}

impl Choice {
    /// Each line to draw: its name, the document's series, and the columns.
    fn wanted(&self) -> Vec<(String, Option<usize>, Option<[usize; 2]>)> {
        let file = &self.file;
        let picked = self.series.iter().map(|&index| &file.series[index]);
        let mut series: Vec<_> = picked
            .flat_map(|(name, parts)| parts.iter().map(move |&part| (name.as_str(), Some(part))))
            .collect();
        series.extend(file.series.is_empty().then_some(("", None)));
        let Some(x) = self.x else {
            return series.into_iter().map(|(name, part)| (name.into(), part, None)).collect();
        };
        let line = |(name, part): (&str, _), y: usize| {
            let words = [name, if self.ys.len() > 1 { &file.headings[y].label } else { "" }];
            (
                words.into_iter().filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" "),
                part,
                Some([x, y]),
            )
        };
        series.into_iter().flat_map(|one| self.ys.iter().map(move |&y| line(one, y))).collect()
    }

    fn read(&self) -> Result<Readings, String> {
        let (file, wanted) = (&self.file, self.wanted());
        let limit = if file.has_shapes { MAX_CURVES } else { MAX_SERIES };
        let (mut named, mut faults, mut rows) = (Vec::<(String, Reading)>::new(), Vec::new(), 0);
        for (name, series, columns) in wanted.iter().take(limit) {
            let reading = file.document.read(*series, *columns).map_err(|error| error.to_string());
            match reading.and_then(|reading| self.tidied(reading, named.first().map(|(_, first)| first))) {
                Ok((reading, count)) => {
                    rows += count;
                    named.push((shortened(name), reading));
                }
                Err(reason) => faults.push((name, reason)),
            }
        }
        let Some((_, first)) = named.first() else {
            return Err(faults.into_iter().next().map_or("nothing is ticked".into(), |(_, reason)| reason));
        };
        let noun = match first.space {
            Space::Table if self.ys.len() > 1 => "value",
            Space::Table => "row",
            _ => "point",
        };
        let mut summary = format!("Read {}", counted(rows, noun));
        if named.len() > 1 {
            summary +=
                &format!(" in {}", counted(named.len(), if file.has_shapes { "shape" } else { "line" }));
        }
        summary += &match rows - named.iter().map(|(_, reading)| reading.points.len()).sum::<usize>() {
            0 => ".".into(),
            empty => format!("; {} left out for empty cells.", counted(empty, "")),
        };
        let columns = file.headings.iter().filter(|heading| heading.has_values).count();
        let drawn = self.ys.len().max(1) + usize::from(first.columns[0] != ROW_NUMBER);
        let unticked = file.series.len() - self.series.len();
        summary += &listing(
            "Not ticked",
            [
                (unticked > 0).then(|| {
                    format!("{} of the {} series", counted(unticked, ""), counted(file.series.len(), ""))
                }),
                (columns > drawn && !file.has_shapes).then(|| counted(columns - drawn, "column")),
            ]
            .into_iter()
            .flatten(),
        );
        summary += &listing(
            "Left out",
            [
                (wanted.len() > limit).then(|| format!("all but the first {}", counted(limit, "line"))),
                file.document.has_unread_places().then(|| "single places, such as waypoints".into()),
                faults.first().map(|(name, reason)| format!("{name}, since {reason}")),
                (faults.len() > 1)
                    .then(|| format!("{} more that cannot be read", counted(faults.len() - 1, ""))),
            ]
            .into_iter()
            .flatten(),
        );
        Ok(Readings { named, summary })
    }

    /// A reading without its empty rows, and how many rows it had. It must be able to share axes with the `first`.
    fn tidied(&self, mut reading: Reading, first: Option<&Reading>) -> Result<(Reading, usize), String> {
        let rows = reading.points.len();
        reading.points.retain(|[x, y]| !(x + y).is_nan());
        if reading.points.is_empty() {
            return Err("no row has both an x and a y".into());
        }
        if first.is_some_and(|first| first.quantities != reading.quantities) {
            return Err("its values are of another kind".into());
        }
        if reading.space == Space::Geographic {
            join_across_date_line(&mut reading.points, reading.is_closed);
        }
        if self.sorts {
            reading.points.sort_by(|a, b| a[0].total_cmp(&b[0]));
        }
        Ok((reading, rows))
    }

    /// Reads what is picked. An outline takes `method`, and the layers of `shown` stay on. Without a `way`, the
    /// points are followed in the one that suits the longest series.
    pub fn import(&self, method: Method, shown: Shown, way: Option<Way>) -> Result<Context, String> {
        let Readings { named, summary } = self.read()?;
        let longest = (0..named.len()).rev().max_by_key(|&index| named[index].1.points.len()).unwrap_or(0);
        let lead = &named[longest].1;
        let (mut coordinates, [x, y], space) = (coordinates_of(lead), lead.columns, lead.space);
        let can_sort = !self.file.has_shapes
            && space == Space::Table
            && lead.points.len() > 2
            && !is_series(&lead.points);
        if self.ys.len() > 1 {
            coordinates.titles[1].clear();
        }
        let layout = coordinates.layout;
        let sources: Vec<(String, Rc<Source>)> = named
            .into_iter()
            .map(|(name, reading)| (name, Source::new(through_every_point(reading, layout, method))))
            .collect();
        let lead = sources[longest].1.clone();
        let way = way.filter(|&way| way != Way::Trend || defaults::can_have_trend(&lead, layout));
        let (way, reason) = way.map_or_else(|| defaults::way(&lead, layout), |way| (way, ""));
        let (tolerance, count) = (defaults::tolerance(&lead, &coordinates), sources.len());
        let mut drawing = Drawing::of(sources.into_iter().enumerate().map(|(index, (name, source))| {
            let is_area = self.file.has_shapes && source.options.closed;
            let style = match is_area {
                true if space == Space::Geographic => Style {
                    width: AREA_LINE,
                    fill: Some(PALETTE[0].with_opacity(AREA_OPACITY)),
                    even_odd: true,
                    ..Style::default()
                },
                _ if is_area || space == Space::Svg || count > MAX_SERIES => Style::default(),
                _ => Style {
                    line: PALETTE[index],
                    dots: layout == Layout::Chart && lead.points.len() <= FEW,
                    ..Style::default()
                },
            };
            let following = Some(Following { tolerance, ..Following::new(source.clone(), way) });
            let name = if space == Space::Svg { String::new() } else { name };
            StyledCurve { name, following, ..StyledCurve::new(source.curve(), style) }
        }));
        drawing.coordinates = coordinates.laid_out(layout, drawing.source_bounds().unwrap_or_default());
        drawing.shown =
            Shown { axes: layout != Layout::Drawing, source: count == 1 || !self.file.has_shapes, ..shown };
        drawing.title = if drawing.is_plain() { shortened(&self.file.name) } else { String::new() };
        drawing.selected = if self.file.has_shapes { longest } else { 0 };
        if self.file.has_shapes {
            join_holes(&mut drawing);
        }
        if drawing.active().style.fill.is_none() {
            drawing.reset_widths();
        }
        let mut choice =
            Self { can_sort: can_sort && way != Way::Trend && !lead.options.closed, ..self.clone() };
        if choice.x.is_none() {
            choice.x = Some(x);
            choice.ys = vec![y];
            choice.x = choice.x.filter(|_| choice.has_columns());
        }
        Ok(Context { choice: Some(choice), summary, reason, ..Context::new(drawing, Worth::Import) })
    }
}

/// Files of places list a shape's holes straight after its outline.
fn join_holes(drawing: &mut Drawing) {
    let mut outline = 0;
    for index in 1..drawing.curves.len() {
        let (outer, inner) = (&drawing.curves[outline].curve, &drawing.curves[index].curve);
        if inner.options.closed && outer.surrounds(inner) {
            drawing.curve_mut(index).is_joined = true;
        } else {
            outline = index;
        }
    }
}
