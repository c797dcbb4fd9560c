import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  jsonDocument,
  pluginExplanationJson,
  pluginJson,
  skillExplanationJson,
  skillJson
} from "./chunk-KLV7AW7G.js";
import "./chunk-YEBY3PZG.js";
import "./chunk-3HZFXYQQ.js";
import "./chunk-UDFUGCBQ.js";
export {
  jsonDocument,
  pluginExplanationJson,
  pluginJson,
  skillExplanationJson,
  skillJson
};
