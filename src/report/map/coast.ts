// Land and sea from Natural Earth, which is in the public domain, as the package world-atlas has it.
import { createRequire } from "node:module";
import { geoArea } from "d3-geo";
import type { FeatureCollection, MultiPolygon } from "geojson";
import { feature } from "topojson-client";
import { type GlobeView, type Position, pathAlong } from "./projection.js";

/** The finest coast is off by a kilometre or more, which on a map of a city would put its streets in the sea. */
export const LEAST_COAST_KM = 250;
/** Below this, the coast at 1:50 million shows its corners, and that at 1:10 million is read. */
const FINE_KM_PER_PIXEL = 4;
/** In pixels. Closer vertices would add to the file and not to the picture. */
const LEAST_STEP = 1;
const [SEA, SHORE] = ["#e4eef6", "#8aa4b8"];

function landAt(scale: "10m" | "50m"): MultiPolygon {
  const topology = createRequire(import.meta.url)(`world-atlas/land-${scale}.json`);
  const [{ geometry }] = (feature(topology, "land") as unknown as FeatureCollection<MultiPolygon>).features;
  // Rounding has turned a few islets inside out, and each would cover the globe.
  const coordinates = geometry.coordinates.filter(
    (rings) => geoArea({ type: "Polygon", coordinates: rings }) < 2 * Math.PI,
  );
  return { type: "MultiPolygon", coordinates };
}

function thinned(ring: Position[]): Position[] {
  const kept = [ring[0]];
  for (const [x, y] of ring) {
    const [lastX, lastY] = kept[kept.length - 1];
    if (Math.hypot(x - lastX, y - lastY) >= LEAST_STEP) kept.push([x, y]);
  }
  return [...kept, ring[0]];
}

export function coastMarkup(globe: GlobeView): string {
  const rings = globe
    .linesOf(landAt(globe.kmPerPixel < FINE_KM_PER_PIXEL ? "10m" : "50m"))
    .map(thinned)
    .filter((ring) => ring.length > 2);
  return `<path d="${globe.pathOf({ type: "Sphere" })}" fill="${SEA}"/>
<path class="land" d="${pathAlong(rings)}" fill="white" stroke="${SHORE}" stroke-width="0.5" stroke-linejoin="round"/>`;
}
