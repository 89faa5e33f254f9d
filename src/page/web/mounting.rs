//! Keeps elements in step with a list of the picture's nodes, and touches only what has changed.

use crate::dom::Build;
use crate::page::logic::picture::node::SvgNode;
use web_sys::Element;

/// The children of one element, each with the node that it shows. That node's own children are in the last field.
#[derive(Default)]
pub(super) struct Mounted(Vec<(Element, SvgNode, Mounted)>);

impl Mounted {
    pub fn show(&mut self, parent: &Element, nodes: Vec<SvgNode>) {
        let kept = self.0.iter().zip(&nodes).take_while(|((_, old, _), new)| old.tag == new.tag).count();
        self.0.drain(kept..).for_each(|(element, ..)| element.remove());
        for (index, mut node) in nodes.into_iter().enumerate() {
            if index == self.0.len() {
                self.0.push((parent.add(node.tag, &[]), SvgNode::default(), Self::default()));
            }
            let (element, old, children) = &mut self.0[index];
            for (name, _) in
                old.attributes.iter().filter(|(name, _)| node.attributes.iter().all(|(new, _)| new != name))
            {
                element.set_or_remove(name, None);
            }
            for (name, value) in
                node.attributes.iter().filter(|attribute| !old.attributes.contains(attribute))
            {
                element.set(name, value);
            }
            if node.text != old.text {
                element.set_text_content(Some(&node.text));
            }
            children.show(element, std::mem::take(&mut node.children));
            *old = node;
        }
    }
}
