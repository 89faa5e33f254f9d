// Every picture of the docs that the library draws, by its name in docs/images.

import { figures as fitting } from "./fitting.mjs";
import { figures as methods } from "./methods.mjs";
import { figures as stack } from "./stack.mjs";
import { figures as trend } from "./trend.mjs";

export const figures = { ...fitting, ...methods, ...stack, ...trend };
