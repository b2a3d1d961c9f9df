// The panels of a map of longitudes and latitudes. Each has a projection of its own, so a close-up is not sheared or cut.
import { type GeoProjection, geoPath } from "d3-geo";
import geographiclib from "geographiclib-geodesic";
import { geodesicDistance, standardPlaces } from "../../geometry/geodesic.js";
import { boundsOf, joinPoints, type Points } from "../../geometry/points.js";
import { formatNumber } from "../../support/numbers.js";
import { coastMarkup, LEAST_COAST_KM } from "./coast.js";
import { regionalGraticule, worldGraticule } from "./graticule.js";
import type { Panel } from "./panel.js";
import { closeUpOf, LEAST_OUTLINE, marginOf, outlineOf, pointsOf } from "./plane.js";
import { GlobeView, type Position, projectPoints, regionalProjection, worldProjection } from "./projection.js";
import type { MapLayer, QueryMap } from "./query-map.js";
import { View } from "./view.js";

const WORLD_WIDTH = 880;
/** A lone place is shown among its coasts. */
const LONE_SPAN_KM = 2000;
/** d3 drops lines of a few metres, which in a view this wide lie under their symbols. */
const LEAST_SPAN_KM = 0.5;
/** Over this distance, a great circle is the shortest path to well within a pixel. */
const STEP_KM = 1000;

/** On the ellipsoid: between places that are nearly opposite, the great circle can go quite another way. */
function shortestPaths(links: Points): Position[][] {
  const ends = standardPlaces(links);
  return Array.from({ length: ends.length / 4 }, (_, link) => {
    const [lon1, lat1, lon2, lat2] = ends.subarray(4 * link);
    const line = geographiclib.Geodesic.WGS84.InverseLine(lat1, lon1, lat2, lon2);
    const steps = Math.ceil(line.s13 / 1000 / STEP_KM);
    const between = Array.from({ length: Math.max(0, steps - 1) }, (_, i) =>
      line.Position((line.s13 * (i + 1)) / steps),
    );
    return [[lon1, lat1], ...between.map((place) => [place.lon2, place.lat2] as Position), [lon2, lat2]];
  });
}

function projectedMap(map: QueryMap, projection: GeoProjection): QueryMap {
  const projected = <Layer extends MapLayer>(layer: Layer): Layer => ({
    ...layer,
    points: projectPoints(projection, layer.points),
  });
  return {
    ...map,
    layers: Object.fromEntries(Object.entries(map.layers).map(([role, layer]) => [role, projected(layer)])),
    tally: map.tally && projected(map.tally),
    links: projectPoints(projection, map.links),
    subject: projectPoints(projection, map.subject),
    names: map.names?.map((name) => {
      const [x, y] = projectPoints(projection, Float64Array.of(name.x, name.y));
      return { ...name, x, y };
    }),
  };
}

function worldView(projection: GeoProjection): View {
  const [[minX, minY], [maxX, maxY]] = geoPath(projection).bounds({ type: "Sphere" });
  return new View([minX, minY, maxX, maxY], 0.04, 0, WORLD_WIDTH);
}

function isOnePlace(flat: QueryMap): boolean {
  const [minX, minY, maxX, maxY] = boundsOf(pointsOf(flat));
  return minX === maxX && minY === maxY;
}

/** A path can bulge out of the box of its ends. */
function regionalView(flat: QueryMap, projection: GeoProjection, paths: Position[][]): View {
  const box = boundsOf(joinPoints([pointsOf(flat), projectPoints(projection, Float64Array.from(paths.flat(2)))]));
  return new View(box, marginOf(flat), isOnePlace(flat) ? LONE_SPAN_KM : LEAST_SPAN_KM);
}

function describeRegion(globe: GlobeView): string {
  const halves = [0, 1].map((side) => geodesicDistance(...globe.placeAt(0.5, 0.5), ...globe.placeAt(side, 0.5)));
  return `${formatNumber(Number((halves[0] + halves[1]).toPrecision(2)))} km across (azimuthal equal-area projection)`;
}

function panelOf(map: QueryMap, globe: GlobeView, paths: Position[][], subject: string, isWorld = false): Panel {
  const { grid, frame } = (isWorld ? worldGraticule : regionalGraticule)(globe);
  const hasCoast = globe.view.span >= LEAST_COAST_KM;
  return {
    map,
    view: globe.view,
    heading: isWorld ? `${subject} (Equal Earth projection)` : `${subject}, ${describeRegion(globe)}`,
    backdrop: hasCoast ? coastMarkup(globe) + grid : grid,
    frame,
    links: globe.pathOf({ type: "MultiLineString", coordinates: paths }),
    note: hasCoast
      ? "Coastlines are from Natural Earth."
      : `A panel under ${LEAST_COAST_KM} km across has no coastline, which would be too coarse.`,
  };
}

function outlineOn(whole: GlobeView, closeUp: GlobeView): string {
  if (closeUp.view.span / whole.kmPerPixel > LEAST_OUTLINE)
    return whole.pathOf({ type: "LineString", coordinates: closeUp.border() });
  const [x, y] = whole.projection(closeUp.placeAt(0.5, 0.5)) as Position;
  return outlineOf([x, y, x, y], whole.view);
}

export function globePanels(map: QueryMap): Panel[] {
  const paths = shortestPaths(map.links);
  const places = pointsOf(map);
  const regional = regionalProjection(places);
  const projection = regional ?? worldProjection(places, map.subject);
  const flat = projectedMap(map, projection);
  const whole = new GlobeView(projection, regional ? regionalView(flat, projection, paths) : worldView(projection));
  const panel = panelOf(flat, whole, paths, "All points", !regional);

  const local = map.subject.length > 0 && !isOnePlace(flat) && regionalProjection(map.subject);
  if (!local) return [panel];
  const near = projectedMap(map, local);
  const view = closeUpOf(near, whole.view, LEAST_SPAN_KM);
  if (!view) return [panel];
  const closeUp = new GlobeView(local, view);
  return [
    { ...panel, outline: outlineOn(whole, closeUp) },
    panelOf(near, closeUp, paths, "Close-up of the outlined area"),
  ];
}
