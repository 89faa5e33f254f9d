// Every picture of the docs that the library draws, by its name in docs/images.

import { figures as fitting } from "./fitting.mjs";
import { figures as methods } from "./methods.mjs";
import { figures as stack } from "./stack.mjs";

export const figures = { ...fitting, ...methods, ...stack };
