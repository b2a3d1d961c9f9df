// The page's style sheet and script. Both are inlined, so that the page is one file.

export const STYLE = `
:root { color-scheme: only light; }
body { font: 15px/1.45 system-ui, sans-serif; color: #1a1a1a; background: #fff; max-width: 72rem; margin: 0 auto;
  padding: 1rem; overflow-wrap: anywhere; }
a { color: #0060a8; }
h2 { font-size: 1.25rem; margin-top: 3rem; }
h3 { font-size: 1.05rem; margin: 1rem 0 0.2rem; }
section { border-top: 1px solid #ccc; padding-bottom: 1.5rem; }
p { margin: 0 0 0.2rem; }
.small, dl, summary { font-size: 0.85rem; color: #444; }
.notice { background: #fff4d6; border-left: 4px solid #e69f00; padding: 0.6rem 0.8rem; margin: 1rem 0; }
.reproduced { --tone: #0060a8; }
.not-reproduced { --tone: #b34700; }
.not-measured { --tone: #666; }

.scoreboard { border-collapse: collapse; width: 100%; margin-top: 1rem; }
.scoreboard th, .scoreboard td { padding: 0.5rem 0 0.3rem 0.6rem; text-align: right; vertical-align: bottom; }
.scoreboard tr > :first-child { padding-left: 0; text-align: left; }
.scoreboard thead th { color: var(--tone, inherit); font-size: 0.85rem; overflow-wrap: normal; }
.scoreboard tbody, .scoreboard tfoot { border-top: 1px solid #ccc; }
.scoreboard tbody th { font-weight: 500; }
.scoreboard td[colspan] { padding: 0 0 0.6rem; }
.bar { display: flex; height: 6px; margin-bottom: 0.4rem; }
.bar span { background: var(--tone); }
nav a { display: inline-block; margin-top: 0.2rem; padding: 0.15rem 0.5rem; border-radius: 4px; background: #f0f3f6;
  font-size: 0.85rem; text-decoration: none; }
nav span { color: #444; }

.charts { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(21rem, 100%), 1fr)); gap: 1rem;
  margin: 0.8rem 0; }
figure { margin: 0; max-width: 28rem; }
figure svg { display: block; width: 100%; height: auto; }
.claims { list-style: none; padding: 0; }
.claims li, dl { display: grid; grid-template-columns: 9.5rem minmax(0, 1fr); gap: 0.2rem 0.8rem; margin: 0.5rem 0; }
.verdict { color: var(--tone); font-weight: 600; }
dt { font-weight: 600; }
dd { margin: 0; }
summary { cursor: pointer; font-weight: 600; }
#tooltip { position: absolute; width: max-content; max-width: min(20rem, 90vw); padding: 0.3rem 0.6rem; border-radius: 4px;
  background: #1a1a1a; color: #fff; font-size: 0.8rem; white-space: pre-line; pointer-events: none; }
@media (max-width: 40rem) {
  .claims li, section > dl { grid-template-columns: minmax(0, 1fr); gap: 0; }
  .scoreboard tr { display: grid; grid-template-columns: repeat(3, 1fr); }
  .scoreboard tr > :first-child { grid-column: 1 / -1; padding-bottom: 0; }
  .scoreboard tr > :not(:first-child) { padding: 0.2rem 0; text-align: center; }
  .scoreboard tr > td[colspan] { padding-bottom: 0.6rem; }
  .scoreboard thead th { font-size: 0.75rem; }
}
`;

/** Shows the label of the mark nearest to the pointer, so that a small mark is easy to hit, with a finger too. */
export const SCRIPT = `
const REACH = 20;
const MARKS = '[aria-label]:is([aria-roledescription="point"], [aria-roledescription="bar"], [aria-roledescription="text mark"])';
const tooltip = document.getElementById("tooltip");

function show({ target, clientX: x, clientY: y }) {
  let nearest;
  let least = REACH;
  for (const mark of target.closest?.("figure")?.querySelectorAll(MARKS) ?? []) {
    const { left, right, top, bottom } = mark.getBoundingClientRect();
    const gap = Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
    const distance = gap + Math.hypot((left + right) / 2 - x, (top + bottom) / 2 - y) / 1000;
    if (distance < least) [nearest, least] = [mark, distance];
  }
  tooltip.hidden = !nearest;
  if (!nearest) return;
  tooltip.textContent = nearest.getAttribute("aria-label").replaceAll("; ", "\\n");
  const furthestLeft = document.documentElement.clientWidth - tooltip.offsetWidth - 4;
  const above = y - tooltip.offsetHeight - 12;
  tooltip.style.left = scrollX + Math.max(4, Math.min(x + 12, furthestLeft)) + "px";
  tooltip.style.top = scrollY + (above < 0 ? y + 20 : above) + "px";
}

addEventListener("pointermove", show);
addEventListener("pointerdown", show);
`;
