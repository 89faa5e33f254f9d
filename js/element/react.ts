// Teaches React's JSX about <through-line>. It names nothing from React, so a project without React's types can
// load it too.

import type { CurveOptions, Method, Points } from "../types.js";
import type { ThroughLineElement } from "./types.js";

/** The first argument of a handler prop, with the element as its target. */
type EditEvent<Handler> = (Handler extends (event: infer Event) => void ? Event : never) & {
  target: ThroughLineElement;
  currentTarget: ThroughLineElement;
};

/** `Common` is the props that React gives every element. */
type Props<Common> = Omit<Common, "ref" | "onInput" | "onChange"> & {
  ref?: { current: ThroughLineElement | null } | ((element: ThroughLineElement | null) => void) | null | undefined;
  onInput?: ((event: EditEvent<Common["onInput" & keyof Common]>) => void) | undefined;
  onChange?: ((event: EditEvent<Common["onChange" & keyof Common]>) => void) | undefined;
  /** A server renders only text, so give JSON there. */
  points?: Points | string | undefined;
  options?: CurveOptions | null | undefined;
  at?: CurveOptions["at"] | string | null;
  method?: Method | undefined;
  axis?: CurveOptions["axis"];
} & Partial<Record<"alpha" | "tension" | "smoothness" | "snap", number | string | undefined>> &
  Partial<Record<"closed" | "readonly" | "controlled", boolean | string | undefined>> &
  Partial<Record<"viewbox" | "bounds" | "show" | "scale", string | undefined>>;

// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- Whether there is an error depends on the user's project.
/** @ts-ignore React may be missing, or installed without its types. */
declare module "react" {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares it as one.
  namespace JSX {
    interface IntrinsicElements {
      "through-line": Props<this["div" & keyof this]>;
    }
  }
}
