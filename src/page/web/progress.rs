//! Runs a fit in short slices between the browser's frames, and shows its progress if it takes long.

use super::Page;
use crate::dom::Build;
use crate::page::logic::context::Context;
use crate::page::logic::fitting::Fitting;
use crate::page::logic::format::json::number;
use crate::page::logic::phrases::explain;
use js_sys::Date;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

/// In milliseconds: how long one slice of work lasts, and how long work goes on before its progress is shown.
const SLICE: f64 = 12.0;
const PROGRESS_DELAY: f64 = 250.0;
/// How long the browser is given to paint a message before work that cannot be sliced.
const PAINT: i32 = 40;

struct Job {
    context: Context,
    fitting: Fitting,
    started: f64,
}

#[derive(Default)]
pub(super) struct FitQueue {
    job: RefCell<Option<Job>>,
    /// What was asked for last. A job that has run for less than `PROGRESS_DELAY` is finished first, so that a moving slider
    /// still shows curves.
    next: RefCell<Option<Context>>,
    /// Whether the result is another drawing, rather than another fit of the present one.
    opens: Cell<bool>,
    /// Whether a slider is still held, so that the result is not yet a step of undo.
    pub is_held: Cell<bool>,
    /// The editor's count of edits as the last fit left it. Any other edit takes precedence over a fit.
    edits: Cell<u32>,
    busy_since: Cell<Option<f64>>,
    timer: Cell<i32>,
}

impl Page {
    /// The context that the drawing will have once the work in hand is done.
    pub(super) fn pending_context(&self) -> Rc<Context> {
        let running = || self.fits.job.borrow().as_ref().map(|job| job.context.clone());
        self.fits.next.borrow().clone().or_else(running).map_or_else(|| self.context(), Rc::new)
    }

    pub(super) fn is_fitting(&self) -> bool {
        self.fits.busy_since.get().is_some()
    }

    /// Fits the context's sources. The result `opens` as another drawing, or else replaces the present knots.
    pub(super) fn fit(&'static self, context: Context, opens: bool) {
        let fits = &self.fits;
        if !fits.is_held.get() {
            fits.job.take();
        }
        fits.next.replace(Some(context));
        fits.opens.set(opens || fits.opens.get());
        fits.edits.set(self.editor.model().edits);
        if !self.is_fitting() {
            fits.busy_since.set(Some(Date::now()));
            self.work();
        }
    }

    pub(super) fn stop_fitting(&self) {
        self.window.clear_timeout_with_handle(self.fits.timer.get());
        self.fits.job.take();
        self.fits.next.take();
        self.fits.opens.take();
        self.fits.busy_since.take();
        self.set_shown("working", false);
    }

    /// The job to carry on with, which may be a new one.
    fn current_job(&self, now: f64) -> Option<Job> {
        let running = self.fits.job.take();
        if running.as_ref().is_some_and(|job| now - job.started < PROGRESS_DELAY) {
            return running;
        }
        let Some(context) = self.fits.next.take() else { return running };
        Some(Job { fitting: Fitting::new(context.drawing.clone()), context, started: now })
    }

    fn work(&'static self) {
        let (fits, now) = (&self.fits, Date::now());
        let is_overtaken = !fits.opens.get() && fits.edits.get() != self.editor.model().edits;
        let Some(mut job) = self.current_job(now).filter(|_| !is_overtaken) else {
            self.stop_fitting();
            return if fits.is_held.get() { self.show_data() } else { self.commit() };
        };
        let mut is_done = job.fitting.advance();
        while is_done == Ok(false) && (0.0..SLICE).contains(&(Date::now() - now)) {
            is_done = job.fitting.advance();
        }
        if is_done != Ok(false) {
            match is_done {
                Ok(_) => self.deliver(job),
                Err(error) => self.warn(&explain(&error)),
            }
            fits.edits.set(self.editor.model().edits);
            if fits.next.borrow().is_none() {
                return self.work();
            }
        } else {
            if fits.busy_since.get().is_some_and(|since| now - since > PROGRESS_DELAY) {
                self.show_progress("Fitting", Some(job.fitting.progress()));
            }
            fits.job.replace(Some(job));
        }
        self.after(&fits.timer, 0, Self::work);
    }

    fn deliver(&'static self, Job { context, fitting, .. }: Job) {
        let context = Context { drawing: fitting.drawing, ..context };
        if self.fits.opens.get() {
            self.open(context);
        } else {
            self.enter(context);
            self.editor.update(|model| model.keep_in_view());
        }
    }

    fn show_progress(&self, what: &str, share: Option<f64>) {
        self.set_text("working-text", what);
        self.element("working-bar").set_or_remove("value", share.map(number).as_deref());
        self.set_shown("working", true);
    }

    /// Runs work that cannot be sliced. If it `is_slow`, the page first says what it is doing.
    pub(super) fn run_with_notice(
        &'static self,
        what: &str,
        is_slow: bool,
        work: impl FnOnce(&'static Self) + 'static,
    ) {
        if !is_slow {
            return work(self);
        }
        self.show_progress(what, None);
        self.after(&Cell::default(), PAINT, |page| {
            work(page);
            page.set_shown("working", page.is_fitting());
        });
    }
}
