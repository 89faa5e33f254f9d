//! Why a file could not be read, and the pieces that its messages share.

/// Why a file could not be read. Its text names the cause and the line, and says what to do.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseError {
    line: Option<usize>,
    message: String,
    /// Whether a limit, or the choice of a column or series, is at fault, rather than the content.
    pub(crate) is_out_of_range: bool,
}

impl ParseError {
    /// The line at fault, counted from 1, unless the fault is in the file as a whole.
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    pub(super) fn at(line: usize, message: &str) -> Self {
        Self { line: Some(line), ..Self::whole(message) }
    }

    pub(super) fn whole(message: &str) -> Self {
        Self { line: None, message: message.into(), is_out_of_range: false }
    }

    pub(super) fn out_of_range(self) -> Self {
        Self { is_out_of_range: true, ..self }
    }

    pub(crate) fn too_large() -> Self {
        Self::whole("the file is over the limit of 64 MB: thin it, or split it").out_of_range()
    }

    pub(super) fn too_many_rows() -> Self {
        Self::over_limit("rows than the limit of 5,000,000")
    }

    pub(super) fn over_limit(excess: &str) -> Self {
        Self::whole(&format!("the file has more {excess}: thin it, or split it")).out_of_range()
    }
}

impl std::fmt::Display for ParseError {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.line.map_or(Ok(()), |line| write!(f, "line {line}: "))?;
        f.write_str(&self.message)
    }
}

impl std::error::Error for ParseError {}

/// The result of any step of reading.
pub(super) type Result<T> = std::result::Result<T, ParseError>;

/// Text from the file as a message shows it: its first line in quotation marks, cut short if it is long.
pub(super) fn quote(text: &str) -> String {
    const SHOWN: usize = 60;
    let text = text.split_once('\n').filter(|(line, _)| !line.is_empty()).map_or(text, |(line, _)| line);
    let shown: String = text.chars().take(SHOWN).map(|c| if c.is_control() { ' ' } else { c }).collect();
    format!("\"{shown}{}\"", if text.chars().nth(SHOWN).is_some() { "…" } else { "" })
}

/// The start of a message's list of choices, such as `"a" or "b" or `.
pub(super) fn choices(names: &[String]) -> String {
    const SHOWN: usize = 30;
    let listed: String = names.iter().take(SHOWN).map(|name| quote(name) + " or ").collect();
    if names.len() > SHOWN { format!("{listed}one of {} more, or ", names.len() - SHOWN) } else { listed }
}
