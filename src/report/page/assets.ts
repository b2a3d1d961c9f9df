// The page's style sheet and script. Both are inlined, so that the page is one file.

export const STYLE = `
:root { color-scheme: only light; scroll-padding-top: 3.2rem; print-color-adjust: exact; }
body { font: 15px/1.45 system-ui, sans-serif; color: #1a1a1a; background: #fff; max-width: 72rem; margin: 0 auto;
  padding: 0 1rem 1rem; overflow-wrap: anywhere; }
a { color: #0060a8; }
h2 { font-size: 1.25rem; margin-top: 3rem; }
h3 { font-size: 1.05rem; margin: 1rem 0 0.2rem; }
section { border-top: 1px solid #ccc; padding-bottom: 1.5rem; }
p { margin: 0 0 0.2rem; }
.small, dl, summary { font-size: 0.85rem; color: #444; }
.notice { background: #fff4d6; border-left: 4px solid #e69f00; padding: 0.6rem 0.8rem; margin: 1rem 0; }

/* Each outcome has a fill that differs in grey too. */
.holds { background: #2f7fbf; }
.does-not-hold { background: #7a2800; }
.too-close-to-call { background: #b5d6ef; }
.undecided { background: #fff; }
.not-measured { background: repeating-linear-gradient(0deg, #999 0 1px, #fff 1px 4px); }
.swatch { display: inline-block; width: 10px; height: 10px; margin-right: 0.35em; border: 1px solid #444; }

#bar { position: sticky; top: 0; z-index: 1; display: flex; align-items: baseline; gap: 1rem; padding: 0.4rem 0;
  background: #fff; border-bottom: 1px solid #ccc; white-space: nowrap; }
#bar details > div { position: absolute; left: 0; right: 0; top: 100%; max-height: 75vh; overflow: auto; padding: 0.6rem;
  background: #fff; border: 1px solid #ccc; box-shadow: 0 4px 10px #0003; white-space: normal; }
#here { margin-left: auto; overflow: hidden; text-overflow: ellipsis; font-size: 0.85rem; }

.scoreboard { border-collapse: collapse; border-bottom: 1px solid #ccc; width: 100%; margin-top: 1rem; }
.scoreboard th, .scoreboard td { padding: 0.5rem 0 0.3rem 0.6rem; text-align: right; vertical-align: bottom; }
.scoreboard tr > :first-child { padding-left: 0; text-align: left; }
.scoreboard thead th { font-size: 0.85rem; overflow-wrap: normal; }
.scoreboard tbody { border-top: 1px solid #ccc; }
.scoreboard tbody th { font-weight: 500; }
.scoreboard .tally > * { padding-top: 0; }
.scoreboard .tally th { width: 45%; font-size: 0.85rem; font-weight: 400; color: #444; }
.bar { display: flex; gap: 2px; height: 12px; }
.bar span { border: 1px solid #444; }
nav a { display: inline-block; margin-top: 0.2rem; padding: 0.15rem 0.5rem; border-radius: 4px; background: #f0f3f6;
  font-size: 0.85rem; text-decoration: none; }
.kind { margin-top: 0.6rem; font-size: 0.9rem; }
.kind summary { color: inherit; font-size: inherit; }
.kind summary span { color: #444; font-weight: 400; }
.kind p { margin-top: 0.6rem; }
.kind ul { margin: 0.2rem 0; }

.charts { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(21rem, 100%), 1fr)); gap: 1rem;
  margin: 0.8rem 0; }
figure { margin: 0; max-width: 28rem; }
figure svg { display: block; width: 100%; height: auto; }
.claims { list-style: none; padding: 0; }
.claims li, dl { display: grid; grid-template-columns: 9.5rem minmax(0, 1fr); gap: 0.2rem 0.8rem; margin: 0.5rem 0; }
.claims li { margin: 0; padding: 0.6rem 0; border-top: 1px solid #e4e4e4; }
.claims li:target { background: #fffbe8; }
.outcome { font-weight: 600; }
.parts { margin: 0.3rem 0; }

.drawings { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(26rem, 100%), 1fr)); gap: 0.4rem 2rem;
  align-items: start; }
.drawing { display: grid; grid-template-columns: minmax(0, 2fr) minmax(0, 3fr); gap: 0 0.5rem; max-width: 40rem;
  padding-right: 0.6rem; }
.drawing p { grid-column: 1 / -1; margin-top: 0.3rem; font-style: italic; }
.names > * { display: block; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; font-size: 11px; line-height: 15px; }
.names b { box-sizing: border-box; padding-top: 2px; }
.drawing svg { overflow: visible; }
.drawing > svg { width: 100%; }
.drawing text { font-size: 11px; fill: #444; text-anchor: middle; }
.zone { fill: #dce9f4; }
.rule, .bound, .interval { fill: none; vector-effect: non-scaling-stroke; }
.rule { stroke: #0002; }
.bound { stroke: #1a1a1a; stroke-width: 1.6; }
.interval { stroke: #555; }
.numbers { overflow-x: auto; }
.numbers table { border-collapse: collapse; margin: 0.5rem 0; font-size: 0.8rem; white-space: nowrap; }
.numbers caption { text-align: left; font-style: italic; white-space: normal; }
.numbers :is(th, td) { padding: 0.1rem 0.9rem 0.1rem 0; border-top: 1px solid #e4e4e4; text-align: left; }

dt { font-weight: 600; }
dd { margin: 0; }
summary { cursor: pointer; font-weight: 600; }
#tooltip { position: absolute; width: max-content; max-width: min(20rem, 90vw); padding: 0.3rem 0.6rem; border-radius: 4px;
  background: #1a1a1a; color: #fff; font-size: 0.8rem; white-space: pre-line; pointer-events: none; }
@media (max-width: 40rem) {
  .claims li, section > dl { grid-template-columns: minmax(0, 1fr); gap: 0; }
  .scoreboard tr { display: grid; grid-template-columns: repeat(5, minmax(0, 1fr)); }
  .scoreboard tr > :first-child { grid-column: 1 / -1; padding-bottom: 0; }
  .scoreboard tr > :not(:first-child) { padding: 0.2rem 0; text-align: center; }
  .scoreboard .tally th { width: auto; }
  .scoreboard thead tr > th:not(:first-child) { writing-mode: vertical-rl; rotate: 180deg; justify-self: center; text-align: left;
    white-space: nowrap; }
  .scoreboard thead .swatch { margin: 0 0 0.35em; }
}
@media print { #bar { display: none; } }
`;

/** A tooltip for the mark nearest to the pointer, so that a small mark is easy to hit, with a finger too. Then the navigation. */
export const SCRIPT = `
const REACH = 20;
const MARKS = '[aria-label]:is([aria-roledescription="point"], [aria-roledescription="bar"], [aria-roledescription="text mark"]), .drawing use';
const tooltip = document.getElementById("tooltip");

function wordsFor(mark) {
  if (mark.hasAttribute("aria-label")) return mark.getAttribute("aria-label").split("; ");
  const claim = mark.closest("li");
  const row = claim.querySelectorAll("tbody tr")[[...claim.querySelectorAll("use")].indexOf(mark)];
  const heads = row.closest("table").rows[0].cells;
  return [...row.cells].flatMap(({ textContent }, i) => (textContent ? heads[i].textContent + ": " + textContent : []));
}

function show({ target, clientX: x, clientY: y }) {
  let nearest;
  let least = REACH;
  for (const mark of target.closest?.("figure, .drawing")?.querySelectorAll(MARKS) ?? []) {
    const { left, right, top, bottom } = mark.getBoundingClientRect();
    const gap = Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
    const distance = gap + Math.hypot((left + right) / 2 - x, (top + bottom) / 2 - y) / 1000;
    if (distance < least) [nearest, least] = [mark, distance];
  }
  tooltip.hidden = !nearest;
  if (!nearest) return;
  tooltip.textContent = wordsFor(nearest).join("\\n");
  const furthestLeft = document.documentElement.clientWidth - tooltip.offsetWidth - 4;
  const above = y - tooltip.offsetHeight - 12;
  tooltip.style.left = scrollX + Math.max(4, Math.min(x + 12, furthestLeft)) + "px";
  tooltip.style.top = scrollY + (above < 0 ? y + 20 : above) + "px";
}

addEventListener("pointermove", show);
addEventListener("pointerdown", show);

addEventListener("click", ({ target }) => {
  for (const menu of document.querySelectorAll("#bar details")) if (target.closest("summary")?.parentNode !== menu) menu.open = false;
  const link = target.closest('a[href^="#"]');
  const folded = link && document.getElementById(link.getAttribute("href").slice(1))?.closest("details");
  if (folded) folded.open = true;
});

const headings = [...document.querySelectorAll("section h3")];
addEventListener("scroll", () => {
  const current = headings.findLast((heading) => heading.getBoundingClientRect().top < innerHeight / 3);
  document.getElementById("here").textContent = current?.textContent ?? "";
});
`;
