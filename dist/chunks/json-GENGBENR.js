import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  jsonDocument,
  jsonText,
  pluginExplanationJson,
  pluginJson,
  skillExplanationJson,
  skillJson
} from "./chunk-HPT3OC6K.js";
import "./chunk-C2NXLBKZ.js";
import "./chunk-MFOROIMQ.js";
import "./chunk-NO2VF5RI.js";
import "./chunk-RJIC6IVF.js";
import "./chunk-3HZFXYQQ.js";
import "./chunk-UDFUGCBQ.js";
export {
  jsonDocument,
  jsonText,
  pluginExplanationJson,
  pluginJson,
  skillExplanationJson,
  skillJson
};
