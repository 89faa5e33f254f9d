//! Text on its way through zlib. It can be cloned halfway, so that several texts share the work on their start.

use miniz_oxide::DataFormat;
use miniz_oxide::deflate::core::{CompressorOxide, TDEFLFlush, compress_to_output};

#[derive(Clone)]
pub(crate) struct Compressed {
    compressor: Box<CompressorOxide>,
    bytes: Vec<u8>,
}

impl Compressed {
    /// `level` runs from 1, the fastest, to 9, the smallest.
    pub fn new(level: u8) -> Self {
        let mut compressor = Box::<CompressorOxide>::default();
        compressor.set_format_and_level(DataFormat::Zlib, level);
        Self { compressor, bytes: Vec::new() }
    }

    pub fn push(&mut self, text: &str) {
        self.write(text, TDEFLFlush::None);
    }

    /// Adds the last of the text, and gives all the bytes.
    pub fn finish(mut self, text: &str) -> Vec<u8> {
        self.write(text, TDEFLFlush::Finish);
        self.bytes
    }

    fn write(&mut self, text: &str, flush: TDEFLFlush) {
        compress_to_output(&mut self.compressor, text.as_bytes(), flush, |piece| {
            self.bytes.extend_from_slice(piece);
            true
        });
    }
}
