import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  askInTerminal,
  cancelled
} from "./chunk-YS7ZBBTQ.js";
import "./chunk-PUMYWO7G.js";
import "./chunk-UDFUGCBQ.js";
export {
  askInTerminal,
  cancelled
};
