// What the pictures of docs/methods.md show. `methods.mjs` draws them still, and the site's manual makes them live.

/**
 * The same points under several options, side by side. Each panel's name is its caption.
 * @typedef {{ points: string, panels: Record<string, import("throughline").CurveOptions> }} Row
 */

/** The size of one panel. */
export const [WIDTH, HEIGHT] = [220, 200];

/** @type {Record<string, Row>} */
export const ROWS = {
  "shapes.svg": {
    points: "55,50 150,40 175,125 110,100 60,140",
    panels: {
      natural: { closed: true },
      "catmull-rom": { method: "catmull-rom", closed: true },
      spencer: { method: "spencer", closed: true },
      hobby: { method: "hobby", closed: true },
    },
  },
  "charts.svg": {
    points: "20,130 55,130 95,130 115,60 160,60 200,60",
    panels: {
      natural: {},
      "natural, axis x": { axis: "x" },
      monotone: { method: "monotone" },
    },
  },
  "spacing.svg": {
    points: "15,160 106,65 114,65 205,160",
    panels: {
      "alpha 0": {},
      "alpha 0.5": { alpha: 0.5 },
      "alpha 1": { alpha: 1 },
    },
  },
  "tension.svg": {
    points: "70,50 150,50 150,130 70,130",
    panels: {
      "tension −0.5": { method: "spencer", tension: -0.5, closed: true },
      "tension 0": { method: "spencer", tension: 0, closed: true },
      "tension 0.4": { method: "spencer", closed: true },
      "tension 1": { method: "spencer", tension: 1, closed: true },
    },
  },
  "knots.svg": {
    points: "20,140 60,80 110,45 160,110 200,100",
    panels: {
      "as fitted": {},
      corner: { at: { 2: { corner: true } } },
      "smoothness 0.3": { at: { 2: { smoothness: 0.3 } } },
      "handleOut [30, −30]": { at: { 2: { handleOut: [30, -30] } } },
    },
  },
};
