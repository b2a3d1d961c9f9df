// A tooltip for the mark nearest to the pointer, so that a small mark is easy to hit, with a finger too.
const REACH = 20;
const MARKS = ["point", "bar", "text mark"].map((role) => `[aria-label][aria-roledescription="${role}"]`).join();
const tooltip = Object.assign(document.createElement("div"), { className: "tooltip", role: "tooltip", hidden: true });
document.querySelector("main").append(tooltip);

function nearestMark(chart, x, y) {
  let nearest;
  let least = REACH;
  for (const mark of chart?.querySelectorAll(MARKS) ?? []) {
    const { left, right, top, bottom } = mark.getBoundingClientRect();
    const gap = Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
    // Among marks that overlap, the nearest centre decides.
    const distance = gap + Math.hypot((left + right) / 2 - x, (top + bottom) / 2 - y) / 1000;
    if (distance < least) [nearest, least] = [mark, distance];
  }
  return nearest;
}

function showTooltip({ target, clientX: x, clientY: y }) {
  const mark = nearestMark(target.closest?.(".chart svg"), x, y);
  tooltip.hidden = !mark;
  if (!mark) return;
  tooltip.textContent = mark.getAttribute("aria-label").replaceAll("; ", "\n");
  const furthestLeft = document.documentElement.clientWidth - tooltip.offsetWidth - 4;
  const above = y - tooltip.offsetHeight - 12;
  tooltip.style.left = `${scrollX + Math.max(4, Math.min(x + 12, furthestLeft))}px`;
  tooltip.style.top = `${scrollY + (above < 0 ? y + 20 : above)}px`;
}

addEventListener("pointermove", showTooltip);
addEventListener("pointerdown", showTooltip);
addEventListener("keydown", ({ key }) => {
  if (key === "Escape") tooltip.hidden = true;
});
