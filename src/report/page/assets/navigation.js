// Follows the address, and keeps the bar up to date. The pages can be read without any of this.
const bar = document.querySelector(".bar");
const menus = [...document.querySelectorAll(".menu")];

/** On the front page, an anchor of a figure or of one of its claims belongs to the page that the figure's link names. */
function forward(anchor) {
  const link = [...document.querySelectorAll(".figure-links a[id]")].find(({ id }) =>
    `${anchor}:`.startsWith(`${id}:`),
  );
  if (link) location.replace(new URL(`#${anchor}`, link.href));
}

function markTab(anchor) {
  const tabs = [...document.querySelectorAll(".tabs a")];
  const current = tabs.find(({ hash }) => hash === `#${anchor}`) ?? tabs[0];
  for (const tab of tabs) tab.ariaCurrent = tab === current ? "true" : null;
  current?.parentNode.scrollTo(current.offsetLeft - innerWidth / 3, 0);
}

function followAddress() {
  const anchor = location.hash.slice(1);
  forward(anchor);
  markTab(anchor);
  const target = document.getElementById(anchor);
  const claim = target?.closest(".claim");
  if (claim) claim.open = true;
  // A claim that is gone, or has been reworded, still leads to its figure.
  if (!target && anchor) document.getElementById(anchor.split(":")[0])?.scrollIntoView();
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
