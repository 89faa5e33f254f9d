mod export;
mod format;
mod frames;
mod import;
mod series;
mod storage;
mod tracing;
mod trend;

use super::context::Context;
use super::examples::sweep_tension;
use super::export::Picture;
use super::file::Choice;
use super::fitting::Fitting;
use super::format::Saved;
use super::methods::{switched, takes, with_parameter};
use super::phrases::explain;
use super::shown::Shown;
use crate::editor::Curve;
use crate::parameters::Parameters;
use crate::{Axis, Method};

/// Fits a context's source as the page does, step by step.
fn fitted(mut context: Context) -> Saved {
    let mut fitting = Fitting::start(context.following.as_mut().unwrap(), &context.coordinates).unwrap();
    while !fitting.advance() {
        assert!((0.0..=1.0).contains(&fitting.progress()));
    }
    let curve = fitting.finish();
    context.beginning_with(&curve).saved(&curve)
}

fn read(file: &str) -> Result<Context, String> {
    Choice::first_of(file.as_bytes())?.import(Method::HOBBY, Shown::default(), None)
}

/// What the page shows when a file is dropped on it.
fn imported(file: &str) -> Saved {
    fitted(read(file).unwrap())
}

fn picture(saved: &Saved) -> Picture {
    Picture { saved: saved.clone(), view: (1000.0, 500.0).into(), held_aspect: None, marks_knots: true }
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
