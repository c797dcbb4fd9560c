import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  jsonDocument,
  pluginExplanationJson,
  pluginJson,
  skillExplanationJson,
  skillJson
} from "./chunk-ISVPNIJR.js";
import "./chunk-REANS7JI.js";
import "./chunk-3HZFXYQQ.js";
import "./chunk-RJIC6IVF.js";
import "./chunk-UDFUGCBQ.js";
export {
  jsonDocument,
  pluginExplanationJson,
  pluginJson,
  skillExplanationJson,
  skillJson
};
