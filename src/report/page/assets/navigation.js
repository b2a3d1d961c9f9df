// Follows the address, and keeps the bar up to date. The pages can be read without any of this.
const bar = document.querySelector(".bar");
const menus = [...document.querySelectorAll(".menu")];

/** A claim's anchor begins with its figure's. One experiment's folder may lie in another's, so the longest match counts. */
function ownerOf(anchor, selector) {
  return [...document.querySelectorAll(selector)]
    .filter(({ id }) => anchor === id || anchor.startsWith(`${id}/`) || anchor.startsWith(`${id}:`))
    .sort((a, b) => b.id.length - a.id.length)[0];
}

function markTab(anchor) {
  const tabs = [...document.querySelectorAll(".tabs a")];
  const current = tabs.find(({ hash }) => hash === `#${anchor}`) ?? tabs[0];
  for (const tab of tabs) tab.ariaCurrent = tab === current ? "true" : null;
  current?.parentNode.scrollTo(current.offsetLeft - innerWidth / 3, 0);
}

function followAddress() {
  const anchor = location.hash.slice(1);
  // The front page passes the anchor of a figure or a claim on to the page that has it.
  const link = ownerOf(anchor, ".figure-links a[id]");
  if (link) location.replace(new URL(`#${anchor}`, link.href));
  markTab(anchor);
  const target = document.getElementById(anchor);
  const claim = target?.closest(".claim");
  if (claim) claim.open = true;
  // A claim that is gone, or has been reworded, still leads to its figure.
  if (!target) ownerOf(anchor, ".figure")?.scrollIntoView();
}

addEventListener("hashchange", followAddress);
followAddress();

addEventListener("click", ({ target }) => {
  for (const menu of menus) if (target.closest("summary")?.parentNode !== menu) menu.open = false;
});

addEventListener("keydown", ({ key }) => {
  const menu = key === "Escape" && menus.find(({ open }) => open);
  if (!menu) return;
  menu.open = false;
  menu.querySelector("summary").focus();
});

if (bar)
  new ResizeObserver(() => document.body.style.setProperty("--bar-height", `${bar.offsetHeight}px`)).observe(bar);
