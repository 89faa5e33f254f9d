// Loads an example, and so its library, only when it comes into view.

/** In pixels. A preview in the gallery is drawn this wide, and scaled to its card. */
const PREVIEW_WIDTH = 520;

export function watchFrame(place: HTMLElement): void {
  const isPreview = place.closest(".preview") !== null;
  new IntersectionObserver((changes) => {
    if (changes.at(-1)?.isIntersecting) {
      if (!place.firstChild) place.append(frameFor(place, isPreview));
    } else if (isPreview) {
      // Some previews never stop moving. A full example stays, since the reader may have changed it.
      place.replaceChildren();
    }
  }).observe(place);
  if (!isPreview) return;
  place.style.width = `${PREVIEW_WIDTH}px`;
  new ResizeObserver(([{ contentRect }]) => {
    place.style.scale = String(contentRect.width / PREVIEW_WIDTH);
  }).observe(place.parentElement ?? place);
}

function frameFor(place: HTMLElement, isPreview: boolean): HTMLIFrameElement {
  const frame = Object.assign(document.createElement("iframe"), {
    src: place.dataset.source,
    title: place.dataset.title,
  });
  const fitHeight = new ResizeObserver(([{ contentRect, target }]) => {
    // A page that has been left has no size.
    if (contentRect.height > 0) place.style.height = `${target.scrollHeight}px`;
  });
  frame.addEventListener("load", () => {
    frame.classList.add("loaded");
    const body = frame.contentDocument?.body;
    if (isPreview) body?.classList.add("preview");
    else if (body) fitHeight.observe(body);
  });
  return frame;
}
