import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  padEnd,
  printable,
  prose,
  screenFor
} from "./chunk-JJ6WXTKI.js";
import "./chunk-OJTQVL4B.js";
import "./chunk-3HZFXYQQ.js";
import "./chunk-UDFUGCBQ.js";
export {
  padEnd,
  printable,
  prose,
  screenFor
};
