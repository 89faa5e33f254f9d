// The page's two popovers, for browsers that are older than the popover attribute.

function openOnly(id: string | null | undefined): void {
  for (const popover of document.querySelectorAll("[popover]")) {
    popover.classList.toggle("open", popover.id === id && !popover.classList.contains("open"));
  }
}

/** A popover's button toggles it. Escape, any other button, or a click outside closes it. */
export function supplyPopovers(): void {
  if (CSS.supports("selector(:popover-open)")) return;
  document.addEventListener("click", ({ target }) => {
    if (!(target instanceof Element)) return;
    const button = target.closest("button");
    if (button ?? !target.closest("[popover]")) openOnly(button?.getAttribute("popovertarget"));
  });
  document.addEventListener("keydown", ({ key }) => {
    if (key === "Escape") openOnly(null);
  });
}
