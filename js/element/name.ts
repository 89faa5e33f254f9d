// Finds the author's own words for a figure, for screen readers.

/** The text of a node as it would be read out. A picture counts as its description, not as the labels in it. */
function wordsIn(node: Node): string {
  if (node.nodeType === node.TEXT_NODE) return node.textContent ?? "";
  if (node.nodeType !== node.ELEMENT_NODE) return "";
  const element = node as Element;
  const label = element.getAttribute("aria-label") ?? element.getAttribute("alt");
  if (label) return ` ${label} `;
  if (element.localName === "svg") return ` ${element.querySelector("title")?.textContent ?? ""} `;
  return element.matches("script, style, noscript, [hidden]") ? "" : wordsInChildren(element);
}

function wordsInChildren(element: Element): string {
  return Array.from(element.childNodes, wordsIn).join("");
}

function nameOf(host: HTMLElement): string {
  const root = host.getRootNode() as Document | ShadowRoot;
  const labels = (host.getAttribute("aria-labelledby") ?? "").split(/\s+/).map((id) => root.getElementById(id));
  const candidates = [
    labels.map((label) => (label ? wordsInChildren(label) : "")).join(" "),
    host.getAttribute("aria-label") ?? "",
    wordsInChildren(host),
    host.title,
  ];
  return candidates.map((words) => words.replace(/\s+/g, " ").trim()).find(Boolean) ?? "";
}

/**
 * Reports the name of `host`, which is in a document, now and whenever it changes, until the function that this
 * gives is called. The name is empty if the author gave none.
 */
export function watchName(host: HTMLElement, report: (name: string) => void): () => void {
  const update = (): void => {
    if (host.isConnected) report(nameOf(host));
  };
  const observer = new MutationObserver(update);
  const attributeFilter = ["aria-label", "aria-labelledby", "alt", "title"];
  observer.observe(host, { childList: true, characterData: true, subtree: true, attributeFilter });
  // A caption that names the figure may come later in the document.
  const { ownerDocument } = host;
  ownerDocument.addEventListener("DOMContentLoaded", update);
  update();
  return () => {
    observer.disconnect();
    ownerDocument.removeEventListener("DOMContentLoaded", update);
  };
}
