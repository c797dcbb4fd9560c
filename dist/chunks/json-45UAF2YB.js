import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  jsonDocument,
  pluginExplanationJson,
  pluginJson,
  skillExplanationJson,
  skillJson
} from "./chunk-5I4FR6B2.js";
import "./chunk-SXANXKCJ.js";
import "./chunk-3HZFXYQQ.js";
import "./chunk-UDFUGCBQ.js";
export {
  jsonDocument,
  pluginExplanationJson,
  pluginJson,
  skillExplanationJson,
  skillJson
};
