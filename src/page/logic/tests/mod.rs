mod arranging;
mod artwork;
mod export;
mod format;
mod frames;
mod import;
mod precision;
mod series;
mod storage;
mod tracing;
mod trend;

use super::context::Context;
use super::drawing::style::Style;
use super::drawing::{Drawing, StyledCurve};
use super::examples::{EXAMPLES, sweep_tension};
use super::fitting::Fitting;
use super::import::{Opened, open_file};
use super::methods::{switched, takes, with_parameter};
use super::phrases::explain;
use super::picture::Picture;
use super::shown::Shown;
use super::source::Following;
use super::storage::Worth;
use super::surroundings::laid_out;
use crate::editor::Curve;
use crate::parameters::Parameters;
use crate::{Axis, Method};

/// Fits a drawing's sources as the page does, step by step.
fn fitted(drawing: Drawing) -> Drawing {
    let mut fitting = Fitting::new(drawing);
    while !fitting.advance().unwrap() {
        assert!((0.0..=1.0).contains(&fitting.progress()));
    }
    fitting.drawing
}

fn read(file: &str) -> Result<Context, String> {
    match open_file(file.as_bytes(), "")? {
        Opened::Own(drawing) => Ok(Context::new(drawing, Worth::Import)),
        Opened::Artwork(context) => Ok(context),
        Opened::Tables(choice) => choice.import(Method::HOBBY, Shown::default(), None),
    }
}

/// What the page shows when a file is dropped on it.
fn imported(file: &str) -> Drawing {
    fitted(read(file).unwrap().drawing)
}

/// An export of the drawing from a view of 1,000 by 500.
fn exported<T>(drawing: &Drawing, write: impl FnOnce(&Picture) -> T) -> T {
    write(&Picture::for_export(drawing, &laid_out(drawing, (1000.0, 500.0).into()).unwrap()))
}

fn circles() -> Curve {
    EXAMPLES[0].drawing().unwrap().knots()
}

fn plain(curve: Curve) -> Drawing {
    let mut drawing = Drawing::of([StyledCurve::new(curve, Style::default())]);
    drawing.reset_widths();
    drawing
}

impl Drawing {
    fn knots(&self) -> Curve {
        Curve::clone(&self.active().curve)
    }

    fn following(&self) -> &Following {
        self.active().following.as_ref().unwrap()
    }
}

#[test]
fn every_parameter_of_every_method_has_a_control_whose_ends_can_be_drawn() {
    for method in Method::choices() {
        for (index, (name, values)) in Parameters::ALL.iter().enumerate().filter(|(i, _)| takes(method, *i).0)
        {
            let slider = || method.about().sliders.iter().find(|(own, _)| own == name).expect("a slider").1;
            for end in if values.is_empty() { slider() } else { [0.0, values.len() as f64 - 1.0] } {
                let changed = with_parameter(method, index, Some(end)).unwrap();
                assert_eq!(changed.parameters().to_numbers()[index], Some(end));
                changed.check_parameters().unwrap();
            }
        }
    }
}

#[test]
fn switching_to_monotone_finds_an_axis_or_says_which_knot_turns_back() {
    let by = |points: [[f64; 2]; 3]| {
        switched(&Curve { points: points.to_vec(), ..Curve::default() }, Method::MONOTONE)
    };
    assert_eq!(by([[0.0, 0.0], [5.0, 1.0], [0.0, 2.0]]).options.method, Method::Monotone { axis: Axis::Y });
    let error = by([[0.0, 0.0], [5.0, 5.0], [0.0, 2.0]]).check().err().unwrap();
    assert!(explain(&error).contains("along x, but knot 3"));
}

#[test]
fn a_sweep_visits_its_stops() {
    for (step, expected) in [0.5, 1.0, 0.0, 1.0 / 3.0].into_iter().enumerate() {
        assert!((sweep_tension(step as f64 / 3.0) - expected).abs() < 1e-15);
    }
}
