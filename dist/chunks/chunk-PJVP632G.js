import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);

// src/report/doctor-words.ts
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

export {
  gradeName,
  gradeColor,
  painted,
  gradesOf,
  worstFirst,
  isClean,
  tally
};
