export const STYLES = `
:root {
  color-scheme: light dark;
  --page: #f5f5f2; --card: #fff; --ink: #1c1e21; --soft: #5a6068; --line: #dedfdc; --wash: #eeefec;
  --blue: #2a68c4; --grey: #8b929b; --amber: #c97c0a;
  --healthy: #17703a; --attention: #8a5200; --critical: #b3261e;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #131518; --card: #1c1f23; --ink: #e8eaed; --soft: #a3aab3; --line: #33383f; --wash: #282c32;
    --blue: #6ea4f2; --grey: #707882; --amber: #e0a03c;
    --healthy: #63cd8b; --attention: #efb75a; --critical: #ff8d85;
  }
}
* { box-sizing: border-box; print-color-adjust: exact; }
[hidden] { display: none !important; }
body {
  margin: 0 auto; padding: 1.5rem 1rem 3rem; max-width: 70rem; overflow-wrap: anywhere;
  background: var(--page); color: var(--ink); font: 0.94rem/1.5 system-ui, "Liberation Sans", sans-serif;
}
h1 { margin: 0; font-size: 1.6rem; }
h2 { margin: 0 0 0.5rem; font-size: 1.1rem; }
h3 { margin: 0.5rem 0; font-size: inherit; }
p { margin: 0.4rem 0; }
a { color: var(--blue); }
:focus-visible { outline: 2px solid var(--blue); outline-offset: 2px; }
code { padding: 0.1rem 0.35rem; border-radius: 4px; background: var(--wash); font-size: 0.85rem; user-select: all; }
summary { padding: 0.3rem 0; color: var(--blue); cursor: pointer; }
.note, cite, dt { color: var(--soft); font-size: 0.85rem; }
.healthy { --tone: var(--healthy); }
.needs-attention { --tone: var(--attention); }
.critical { --tone: var(--critical); }
.clean { color: var(--healthy); }
.warn { color: var(--attention); }

.title, nav { display: flex; flex-wrap: wrap; align-items: center; gap: 0.3rem 1rem; }
nav a { padding: 0.2rem 0; }
.badge { padding: 0.1rem 0.7rem; border: 2px solid; border-radius: 1rem; color: var(--tone); font-size: 0.85rem; }
section, .tiles div { padding: 1rem 1.2rem; border: 1px solid var(--line); border-radius: 10px; background: var(--card); }
section { margin-top: 1rem; }
.tiles { display: grid; grid-template-columns: repeat(4, 1fr); gap: 1rem; margin: 1rem 0 0; }
dd { margin: 0; font-size: 1.6rem; font-weight: 700; line-height: 1.3; }
.columns { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(18rem, 100%), 1fr)); gap: 0.5rem 2rem; }
.bars, .legend, .findings { margin: 0; padding: 0; list-style: none; }

.own { background: var(--grey); }
.yours { background: var(--blue); }
.free { background: var(--wash); }
.lost { background: repeating-linear-gradient(135deg, var(--amber) 0 3px, transparent 3px 7px); }
.budget { position: relative; margin: 0.6rem 0; padding-top: 1.6rem; }
.stack { display: flex; height: 1.8rem; overflow: hidden; border-radius: 4px; }
.limit { position: absolute; top: 0; bottom: -0.25rem; width: 2px; margin-left: -1px; background: var(--ink); }
.limit span { position: absolute; font-size: 0.85rem; white-space: nowrap; }
.early span { left: 0.5rem; }
.late span { right: 0.5rem; }
.legend { display: flex; flex-wrap: wrap; gap: 0.2rem 1.4rem; font-size: 0.85rem; }
.legend i { display: inline-block; width: 0.8rem; height: 0.8rem; margin-right: 0.4rem; outline: 1px solid var(--line); }
.bars li { display: grid; grid-template-columns: 1fr auto; gap: 0 0.8rem; margin-bottom: 0.4rem; font-size: 0.85rem; }
.bars i { grid-column: 1 / -1; min-width: 2px; height: 6px; border-radius: 3px; }

.scatter { position: relative; height: 17rem; margin: 1rem 1.4rem 1.6rem 4.4rem; border-bottom: 1px solid var(--grey); }
.scatter span { position: absolute; color: var(--soft); font-size: 0.75rem; white-space: nowrap; }
.x { top: 100%; transform: translateX(-50%); }
.y { width: 100%; border-top: 1px solid var(--line); }
.y span { right: calc(100% + 0.6rem); transform: translateY(-50%); }
.lane { border-top-style: dashed; }
.dot { position: absolute; width: 10px; height: 10px; margin: -5px; border-radius: 50%; }
.unused { border: 2px solid var(--amber); }
.axis { text-align: center; }

.finding { margin: 0.8rem 0; padding-left: 0.9rem; border-left: 3px solid var(--tone, var(--line)); }
.finding b { margin-right: 0.3rem; color: var(--tone); font-size: 0.8rem; text-transform: uppercase; }
blockquote { margin: 0.4rem 0; padding: 0.4rem 0.7rem; border-radius: 4px; background: var(--wash); font-size: 0.88rem; }
cite { display: block; font-size: 0.78rem; font-style: normal; }
.actions { margin: 0; padding-left: 1.8rem; }
.actions li { margin: 0.6rem 0; }

.filters { display: flex; flex-wrap: wrap; align-items: center; gap: 0.5rem 1rem; margin: 0.6rem 0; }
input, select {
  padding: 0.35rem 0.5rem; border: 1px solid var(--grey); border-radius: 6px;
  background: var(--card); color: inherit; font: inherit; font-size: 1rem;
}
.scroll { max-height: 80vh; overflow: auto; }
table { width: 100%; border-collapse: collapse; font-size: 0.85rem; font-variant-numeric: tabular-nums; }
th, td { padding: 0.35rem 0.6rem; border-bottom: 1px solid var(--line); text-align: left; }
tbody th { width: 34%; min-width: 11rem; font-weight: 400; }
tbody th + td { min-width: 9rem; color: var(--soft); }
thead th { position: sticky; top: 0; background: var(--card); white-space: nowrap; }
thead button { padding: 0.3rem 0; border: 0; background: none; color: inherit; font: inherit; cursor: pointer; }
[aria-sort=ascending] button::after { content: " ↑"; }
[aria-sort=descending] button::after { content: " ↓"; }
.figure { text-align: right; }
.figure, .status { white-space: nowrap; }

@media (max-width: 44rem) {
  .tiles { grid-template-columns: 1fr 1fr; gap: 0.6rem; }
  section, .tiles div { padding: 0.8rem; }
  tr > :nth-child(2), tr > :nth-child(3) { display: none; }
}
@media (forced-colors: active) { i, .limit { forced-color-adjust: none; } }
@media print { .scroll { max-height: none; } nav, .filters { display: none; } }
`;
