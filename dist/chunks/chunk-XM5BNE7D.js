import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  excerpt
} from "./chunk-XZBMLAFI.js";
import {
  replaceInvisible
} from "./chunk-3HZFXYQQ.js";

// src/publisher/markdown.ts
function oneLine(text, maxLength = 300) {
  return excerpt(replaceInvisible(text.replace(/\s+/g, " "), () => "").trim(), maxLength);
}
function gist(description) {
  return oneLine(description.split(new RegExp("(?<=\\p{Ll}{2}[.!?])\\s+(?=\\p{Lu})|(?<=\u3002)", "u"))[0] ?? "");
}
function code(text) {
  return `\`${oneLine(text).replaceAll("`", "'")}\``;
}
function plain(text) {
  return oneLine(text).split(/((?<!\w)@[\w/-]+|\b(?:https?:\/\/|www\.)[^\s<>()]*[\w/])/).map((part, index) => index % 2 === 1 ? code(part) : part.replace(/[\\`*_[\]<>|~&]/g, "\\$&")).join("").replace(/^[#+=-]|(?<=^\d+)[.)](?= )/, "\\$&");
}

export {
  oneLine,
  gist,
  code,
  plain
};
