import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  padEnd,
  printable,
  prose,
  screenFor
} from "./chunk-P34W73BW.js";
import "./chunk-3HZFXYQQ.js";
import "./chunk-JAHNCR6F.js";
export {
  padEnd,
  printable,
  prose,
  screenFor
};
