//! One SVG element, which can become markup or an element of the page.

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct SvgNode {
    pub tag: &'static str,
    pub attributes: Vec<(&'static str, String)>,
    /// An element has either text or children.
    pub text: String,
    pub children: Vec<SvgNode>,
}

impl SvgNode {
    pub fn new(tag: &'static str) -> Self {
        Self { tag, ..Self::default() }
    }

    pub fn set(self, name: &'static str, value: impl Into<String>) -> Self {
        self.set_if(true, name, value)
    }

    pub fn set_if(mut self, is_wanted: bool, name: &'static str, value: impl Into<String>) -> Self {
        self.attributes.extend(is_wanted.then(|| (name, value.into())));
        self
    }

    pub fn with_text(self, text: &str) -> Self {
        Self { text: text.into(), ..self }
    }

    pub fn with_children(self, children: impl IntoIterator<Item = Self>) -> Self {
        Self { children: children.into_iter().collect(), ..self }
    }

    /// Appends the markup, with an element to a line.
    pub fn write(&self, markup: &mut String, depth: usize) {
        let indent = "  ".repeat(depth);
        markup.extend([&indent, "<", self.tag]);
        for (name, value) in &self.attributes {
            markup.extend([" ", name, "=\"", &escaped(value), "\""]);
        }
        if !self.children.is_empty() {
            markup.push_str(">\n");
            self.children.iter().for_each(|child| child.write(markup, depth + 1));
            markup.extend([&indent, "</", self.tag, ">\n"]);
        } else if !self.text.is_empty() {
            markup.extend([">", &escaped(&self.text), "</", self.tag, ">\n"]);
        } else {
            markup.push_str("/>\n");
        }
    }
}

/// Makes text safe between tags and inside a quoted attribute, in XML and in HTML.
pub(crate) fn escaped(text: &str) -> String {
    quick_xml::escape::escape(text).into_owned()
}
