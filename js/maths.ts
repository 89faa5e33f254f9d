// What `src/maths.rs` imports.

export const { pow: math_pow, sin: math_sin, cos: math_cos, atan2: math_atan2, log: math_log } = Math;
