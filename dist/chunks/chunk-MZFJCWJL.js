'use strict';
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  gradeColor: () => gradeColor,
  gradeName: () => gradeName,
  gradesOf: () => gradesOf,
  isClean: () => isClean,
  painted: () => painted,
  tally: () => tally,
  worstFirst: () => worstFirst
});
module.exports = __toCommonJS(stdin_exports);
function gradeName(grade) {
  return grade.toUpperCase().replace("-", " ");
}
function gradeColor(grade, { colors }) {
  if (grade === "red-flag" || grade === "critical") return (text) => colors.bold(colors.red(text));
  if (grade === "green" || grade === "healthy") return colors.green;
  return grade === "low" ? colors.dim : colors.yellow;
}
function painted(grade, screen) {
  return gradeColor(grade, screen)(gradeName(grade));
}
var WORST_FIRST = ["red-flag", "critical", "suspicious", "needs-attention", "green", "healthy"];
function gradesOf({ verdict, health }) {
  return WORST_FIRST.filter((grade) => grade === verdict || grade === health);
}
function worstFirst(a, b) {
  const place = (report) => Math.min(WORST_FIRST.indexOf(gradesOf(report)[0] ?? "healthy"), WORST_FIRST.indexOf("green"));
  return place(a) - place(b);
}
function isClean(report) {
  return gradesOf(report).every((grade) => grade === "green" || grade === "healthy");
}
function tally(grades, order, screen) {
  return order.map((grade) => ({ grade, amount: grades.filter((other) => other === grade).length })).filter(({ amount }) => amount > 0).map(({ grade, amount }) => `${amount.toLocaleString("en")} ${painted(grade, screen)}`).join(", ");
}
