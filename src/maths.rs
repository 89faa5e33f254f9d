//! Arithmetic for which the methods of `f64` are too slow or too large in wasm.
//!
//! The npm package takes powers, logarithms and trigonometry from JavaScript's `Math`: Rust's own would add a quarter
//! to its download.

/// The larger number, or `b` if either is NaN. In wasm `f64::max` is a function call, because of its rules for NaN.
#[inline(always)]
pub(crate) fn larger(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}

/// The smaller number, or `b` if either is NaN.
#[inline(always)]
#[allow(dead_code, reason = "with SIMD, only some features need it")]
pub(crate) fn smaller(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}

/// The nearest number from `low` to `high`. NaN becomes `low`.
#[cfg(any(feature = "fit", feature = "editor"))]
#[inline(always)]
pub(crate) fn within(value: f64, low: f64, high: f64) -> f64 {
    smaller(larger(value, low), high)
}

#[cfg(all(feature = "bindings", target_arch = "wasm32"))]
#[link(wasm_import_module = "host")]
unsafe extern "C" {
    #[link_name = "math_pow"]
    pub(crate) safe fn pow(base: f64, exponent: f64) -> f64;
    #[cfg(feature = "parse")]
    #[link_name = "math_sin"]
    pub(crate) safe fn sin(angle: f64) -> f64;
    #[cfg(feature = "parse")]
    #[link_name = "math_cos"]
    pub(crate) safe fn cos(angle: f64) -> f64;
    #[link_name = "math_atan2"]
    pub(crate) safe fn atan2(y: f64, x: f64) -> f64;
    #[cfg(any(feature = "fit", feature = "editor"))]
    #[link_name = "math_log"]
    pub(crate) safe fn ln(value: f64) -> f64;
}

/// Other crates call `f64::powf`, which links to this name. Without it, Rust's own would come in after all.
#[cfg(all(feature = "bindings", feature = "spline", target_arch = "wasm32"))]
#[unsafe(export_name = "pow")]
extern "C" fn pow_for_kurbo(base: f64, exponent: f64) -> f64 {
    pow(base, exponent)
}

#[cfg(not(all(feature = "bindings", target_arch = "wasm32")))]
pub(crate) use native::*;

#[cfg(not(all(feature = "bindings", target_arch = "wasm32")))]
#[allow(non_upper_case_globals, reason = "they stand in for functions")]
mod native {
    pub(crate) const pow: fn(f64, f64) -> f64 = f64::powf;
    #[cfg(feature = "parse")]
    pub(crate) const sin: fn(f64) -> f64 = f64::sin;
    #[cfg(feature = "parse")]
    pub(crate) const cos: fn(f64) -> f64 = f64::cos;
    pub(crate) const atan2: fn(f64, f64) -> f64 = f64::atan2;
    #[cfg(any(feature = "fit", feature = "editor"))]
    pub(crate) const ln: fn(f64) -> f64 = f64::ln;
}
