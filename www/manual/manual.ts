// The script of every page of the manual. The text reads well without it.

import { wireFigure } from "./figures.js";
import { watchFrame } from "./frames.js";

/** How long the button says what happened, in milliseconds. */
const NOTICE_TIME = 1500;

function addCopyButton(block: Element): void {
  const code = block.querySelector("code");
  if (!code) return;
  const button = Object.assign(document.createElement("button"), { type: "button", textContent: "Copy" });
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(code.textContent);
      button.textContent = "Copied";
    } catch {
      // The clipboard is closed to a page that is not secure, but the reader's own keys still work.
      getSelection()?.selectAllChildren(code);
      button.textContent = "Selected";
    }
    setTimeout(() => (button.textContent = "Copy"), NOTICE_TIME);
  };
  button.addEventListener("click", () => void copy());
  block.prepend(button);
}

document.querySelectorAll(".code").forEach(addCopyButton);
document.querySelectorAll<HTMLElement>(".frame").forEach(watchFrame);
document.querySelectorAll(".methods").forEach(wireFigure);
