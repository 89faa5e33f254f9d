// A mouse and a keyboard with Puppeteer's methods, as W3C actions. `perform` sends one source of actions.

const BUTTONS = { left: 0, middle: 1, right: 2 };
/** WebDriver spells the keys that type nothing as characters from Unicode's private use area. */
const KEYS = {
  Backspace: "\uE003",
  Tab: "\uE004",
  Enter: "\uE006",
  Shift: "\uE008",
  Control: "\uE009",
  Alt: "\uE00A",
  Escape: "\uE00C",
  Space: " ",
  PageUp: "\uE00E",
  PageDown: "\uE00F",
  End: "\uE010",
  Home: "\uE011",
  ArrowLeft: "\uE012",
  ArrowUp: "\uE013",
  ArrowRight: "\uE014",
  ArrowDown: "\uE015",
  Delete: "\uE017",
  Meta: "\uE03D",
};

export function createMouse(perform) {
  let at = [0, 0];
  const act = (actions) => perform({ type: "pointer", id: "mouse", parameters: { pointerType: "mouse" }, actions });
  // WebKit takes only whole pixels.
  const moveTo = (x, y) => ({ type: "pointerMove", duration: 0, x: Math.round(x), y: Math.round(y) });
  const press = (type, button = "left") => ({ type, button: BUTTONS[button] });
  return {
    async move(x, y, { steps = 1 } = {}) {
      const [fromX, fromY] = at;
      at = [x, y];
      const shares = Array.from({ length: steps }, (_, step) => (step + 1) / steps);
      await act(shares.map((share) => moveTo(fromX + (x - fromX) * share, fromY + (y - fromY) * share)));
    },
    down: ({ button } = {}) => act([press("pointerDown", button)]),
    up: ({ button } = {}) => act([press("pointerUp", button)]),
    click(x, y, { button, count = 1 } = {}) {
      at = [x, y];
      const click = [press("pointerDown", button), press("pointerUp", button)];
      return act([moveTo(x, y), ...Array(count).fill(click).flat()]);
    },
    wheel({ deltaX = 0, deltaY = 0 }) {
      const [x, y] = at.map(Math.round);
      return perform({ type: "wheel", id: "wheel", actions: [{ type: "scroll", x, y, deltaX, deltaY }] });
    },
  };
}

export function createKeyboard(perform) {
  const act = (types, keys) =>
    perform({
      type: "key",
      id: "keyboard",
      actions: keys.flatMap((key) => types.map((type) => ({ type, value: KEYS[key] ?? key }))),
    });
  return {
    down: (key) => act(["keyDown"], [key]),
    up: (key) => act(["keyUp"], [key]),
    press: (key) => act(["keyDown", "keyUp"], [key]),
    type: (text) => act(["keyDown", "keyUp"], [...text.replaceAll("\n", KEYS.Enter)]),
  };
}
