import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  jsonDocument,
  jsonText,
  pluginExplanationJson,
  pluginJson,
  skillExplanationJson,
  skillJson
} from "./chunk-FZ2V2LS7.js";
import "./chunk-AEDSPLKS.js";
import "./chunk-HZ6AO5QP.js";
import "./chunk-75OSSQB7.js";
import "./chunk-4U2GZ5TU.js";
import "./chunk-GP2AAHYE.js";
import "./chunk-7PLEZ5S6.js";
import "./chunk-XZBMLAFI.js";
import "./chunk-VAZ7VPTL.js";
import "./chunk-PUMYWO7G.js";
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
