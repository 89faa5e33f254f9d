//! The shortest text that reads back as the same number, spelled as JavaScript spells it.

#[cfg(not(all(feature = "bindings", target_arch = "wasm32", not(target_feature = "simd128"))))]
pub(crate) fn push_shortest(text: &mut Vec<u8>, value: f64) {
    text.extend_from_slice(ryu_js::Buffer::new().format_finite(value).as_bytes());
}

/// The build without SIMD becomes plain JavaScript, where Ryū's 128-bit products would have to be emulated. That
/// is large and slow, so it asks the engine. `js/plain-module.ts` has the other side.
#[cfg(all(feature = "bindings", target_arch = "wasm32", not(target_feature = "simd128")))]
pub(crate) fn push_shortest(text: &mut Vec<u8>, value: f64) {
    /// The longest spelling has 25 characters, as in -0.0000012345678901234567.
    const ROOM: usize = 25;

    #[link(wasm_import_module = "host")]
    unsafe extern "C" {
        safe fn spell_number(value: f64, to: &mut [u8; ROOM]) -> usize;
    }

    let mut buffer = [0; ROOM];
    let length = spell_number(value, &mut buffer);
    text.extend_from_slice(&buffer[..length]);
}
