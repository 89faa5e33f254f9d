//! The library's wasm exports: conversion and errors, no maths.
//!
//! Only numbers cross the boundary, so the generated glue is not needed and `js/engine.ts` can instantiate the
//! module as often as it likes. JavaScript fills the buffers of `request`, calls an export, and is handed the
//! results through `host`.

#[cfg_attr(not(feature = "core"), allow(dead_code, reason = "only some modules draw"))]
mod chart;
// Dropping these exports after the build would not drop their code, which the table of functions still refers to.
#[cfg(feature = "core")]
mod core;
#[cfg_attr(not(feature = "core"), allow(dead_code, reason = "only some modules take curves"))]
mod curves;
#[cfg(feature = "spline")]
mod document;
#[cfg(feature = "fit")]
mod fit;
#[cfg_attr(not(feature = "core"), allow(dead_code, reason = "each module uses only some imports"))]
mod host;
#[cfg(feature = "parse")]
mod parse;
mod request;
#[cfg(feature = "spline")]
mod spline;
#[cfg(feature = "stack")]
mod stack;
#[cfg(feature = "spline")]
mod storage;

use crate::Error;

/// A third the size of the default allocator.
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

/// What every export returns. With an error, the text sent to the host is its message.
#[derive(Clone, Copy)]
enum Status {
    Ok,
    TypeError,
    RangeError,
}

fn fail(status: Status, message: &str) -> u32 {
    host::unicode(message.as_bytes());
    status as u32
}

fn report(result: Result<(), Error>) -> u32 {
    match result {
        Ok(()) => Status::Ok as u32,
        Err(error @ Error::Missing { .. }) => fail(Status::TypeError, &error.message()),
        Err(error) => fail(Status::RangeError, &error.message()),
    }
}
