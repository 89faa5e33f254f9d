//! From bytes to text with `\n` line ends.
//!
//! Only headers and labels are ever outside ASCII, so three encodings are enough, and a full encoding library
//! would be several times the size of the whole parser.

use super::error::Result;
use super::text::FileText;
use super::{MAX_FILE_SIZE, ParseError, unread};
use std::borrow::Cow;

/// What Windows-1252 has at 0x80 to 0x9F. It is Latin-1 everywhere else.
const WINDOWS_1252: [char; 32] = [
    '€', '�', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '�', 'Ž', '�', //
    '�', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '�', 'ž', 'Ÿ',
];

pub(super) fn decode(bytes: &[u8]) -> Result<FileText> {
    if bytes.len() > MAX_FILE_SIZE {
        return Err(ParseError::too_large());
    }
    if let Some(message) = unread::binary(bytes) {
        return Err(ParseError::whole(message));
    }
    // Without a byte-order mark, UTF-16 shows itself by the zero half of each ASCII character.
    let zeros =
        |parity: usize| bytes.iter().take(400).skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let most = bytes.len().min(400) / 4;
    let text: Cow<str> = match bytes {
        [0xff, 0xfe, ..] => utf16(bytes, u16::from_le_bytes).into(),
        [0xfe, 0xff, ..] => utf16(bytes, u16::from_be_bytes).into(),
        _ if zeros(1) > most => utf16(bytes, u16::from_le_bytes).into(),
        _ if zeros(0) > most => utf16(bytes, u16::from_be_bytes).into(),
        [0xef, 0xbb, 0xbf, ..] => String::from_utf8_lossy(bytes),
        _ => std::str::from_utf8(bytes)
            .map_or_else(|_| bytes.iter().map(windows_1252).collect(), Cow::Borrowed),
    };
    // DOS programs end a file with Ctrl+Z.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\x1a', '\0']);
    if memchr::memchr(0, text.as_bytes()).is_some() {
        return Err(ParseError::whole("this is not text in UTF-8, UTF-16 or Windows-1252: save it as CSV"));
    }
    Ok(FileText::new(&with_unix_line_ends(text)))
}

fn with_unix_line_ends(text: &str) -> Cow<'_, str> {
    let (mut unix, mut start) = (String::new(), 0);
    for at in memchr::memchr_iter(b'\r', text.as_bytes()) {
        unix.push_str(&text[start..at]);
        start = at + 1;
        if text.as_bytes().get(start) != Some(&b'\n') {
            unix.push('\n');
        }
    }
    if start == 0 { text.into() } else { (unix + &text[start..]).into() }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let (units, odd) = bytes.as_chunks::<2>();
    let characters = char::decode_utf16(units.iter().copied().map(unit)).map(|c| c.unwrap_or('�'));
    characters.chain(odd.iter().map(|_| '�')).collect()
}

fn windows_1252(&byte: &u8) -> char {
    WINDOWS_1252.get(usize::from(byte).wrapping_sub(0x80)).copied().unwrap_or(byte.into())
}
