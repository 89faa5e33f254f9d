// Follows the size of the element's content.

/**
 * Reports the size of `box` now and whenever it changes, until the function that this gives is called.
 *
 * An observer hears only of its own window, so an element that moves to a pop-up needs a new one.
 */
export function watchSize(box: HTMLElement, report: (width: number, height: number) => void): () => void {
  const view = box.ownerDocument.defaultView ?? window;
  const observer = new view.ResizeObserver(([{ contentRect }]) => {
    report(contentRect.width, contentRect.height);
  });
  observer.observe(box);
  // The observer's first report comes a frame later, and a script may read the drawing before then.
  report(box.clientWidth, box.clientHeight);
  return () => {
    observer.disconnect();
  };
}
