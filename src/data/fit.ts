// Whether the inputs of one query or one cell lie in one plane: the check that every command makes.

import type { Bounds } from "../geometry/box.js";
import { fitsDegrees } from "../geometry/points.js";
import { InputError } from "../support/errors.js";
import { formatNumber, plural } from "../support/numbers.js";
import { Conversion } from "./conversion.js";
import { emptyBounds, type Sighting, type Survey, widen } from "./files/survey.js";
import { areSameSystem } from "./systems.js";

/** Apart by this many times their size, two sets are hardly of one place. In degrees, the gap itself tells too. */
const FAR = { times: 20, degrees: 5 };
/** Nearer the equator, a degree is about as wide as it is high. */
const SKEWED_LATITUDE = 10;
const MOST_STRETCH = 0.01;

const sizeOf = ([minX, minY, maxX, maxY]: Bounds): number => Math.hypot(maxX - minX, maxY - minY);
const isEmpty = ([minX, , maxX]: Bounds): boolean => minX > maxX;
const turned = ([minX, minY, maxX, maxY]: Bounds): Bounds => [minY, minX, maxY, maxX];
const boxAt = ({ x, y }: Sighting): Bounds => [x, y, x, y];
const gapBetween = (a: Bounds, b: Bounds): number =>
  Math.hypot(Math.max(a[0] - b[2], 0, b[0] - a[2]), Math.max(a[1] - b[3], 0, b[1] - a[3]));

function unionOf(boxes: Bounds[]): Bounds {
  const union = emptyBounds();
  for (const [minX, minY, maxX, maxY] of boxes.filter((box) => !isEmpty(box))) {
    widen(union, minX, minY);
    widen(union, maxX, maxY);
  }
  return union;
}

/** For one that does not say: fractions within the range of degrees, on one side of the equator or around the world. */
export function mayBeDegrees({ system, hasFractions, bounds }: Survey): boolean {
  const [minX, minY, maxX, maxY] = bounds;
  if (system || !hasFractions || isEmpty(bounds) || Math.max(-minX, maxX) > 180 || Math.max(-minY, maxY) > 90)
    return false;
  return minY >= SKEWED_LATITUDE || maxY <= -SKEWED_LATITUDE || maxX - minX > 200;
}

const seemsDegrees = (survey: Survey): boolean => survey.isGeographic || mayBeDegrees(survey);

function areFar(a: Bounds, b: Bounds, inDegrees: boolean): boolean {
  const [gap, size] = [gapBetween(a, b), Math.max(sizeOf(a), sizeOf(b))];
  return inDegrees ? gap > FAR.degrees && gap > size / 2 : size > 0 && gap > FAR.times * size;
}

/** Of an input that is converted, in its own coordinates. */
function doubtsAboutConverting(survey: Survey, isAmongOthers: boolean): string[] {
  const { name, conversion } = survey;
  if (!conversion) return [];
  const { system, lacksShift } = conversion;
  const doubts = doubtsInOnePlane([survey], "");
  if (!system.isGeographic && survey.hasFractions && !survey.outside)
    doubts.push(`${name} declares ${system.name}, and is converted from that, but its coordinates look like degrees.`);
  if (lacksShift && isAmongOthers)
    doubts.push(
      `${name} is in ${system.name}, whose shift to WGS 84 is not known. Its points may be some hundred metres off.`,
    );
  return doubts;
}

/**
 * Throws where the inputs declare different systems that are not converted. `projecting` is how the user would ask for
 * that. The first input is the one that the others are held against.
 */
export function doubtsAbout(surveys: readonly Survey[], projecting = "--project"): string[] {
  const isMixed = surveys.some(({ system, count }) => count > 0 && system?.name !== surveys[0].system?.name);
  return [
    ...surveys.flatMap((survey) => doubtsAboutConverting(survey, isMixed)),
    ...doubtsInOnePlane(
      surveys.map((survey) => survey.converted()),
      projecting,
    ),
  ];
}

/** Distances in a projected system can be far from those on the ground: in Web Mercator, twice as long at 60° north. */
export function doubtAboutScale({ name, system, bounds, outside }: Survey): string | undefined {
  if (!system || system.isGeographic || !outside) return undefined;
  const scale = Conversion.of(system)?.worstScaleIn(bounds) ?? 1;
  if (Math.abs(scale - 1) <= MOST_STRETCH) return undefined;
  const known = system.epsg === 3857 ? "Web Mercator (EPSG:3857)" : system.name;
  return `${name} is in ${known}, where distances here are up to ${formatNumber(scale)} times those on the ground.`;
}

function doubtsInOnePlane(surveys: readonly Survey[], projecting: string): string[] {
  const declaring = surveys.filter((survey) => survey.system || survey.isGeographic);
  const unknown = declaring.slice(1).flatMap((other) => compareSystems(declaring[0], other, projecting));
  const rest = unionOf(surveys.map(({ bounds }) => bounds));
  const inDegrees = surveys.some(seemsDegrees) && fitsDegrees(rest[0], rest[1]) && fitsDegrees(rest[2], rest[3]);
  const isPlaceholder = (suspect: Sighting): boolean => !isEmpty(rest) && areFar(rest, boxAt(suspect), inDegrees);
  const placed = surveys.map((survey) => ({
    survey,
    box: unionOf([survey.bounds, ...survey.suspects.filter((suspect) => !isPlaceholder(suspect)).map(boxAt)]),
  }));
  return [
    ...unknown,
    ...surveys.flatMap((survey) => strayPoints(survey, survey.suspects.filter(isPlaceholder))),
    ...placed
      .slice(1)
      .flatMap((other) => (isEmpty(other.box) || isEmpty(placed[0].box) ? [] : mismatchOf(placed[0], other))),
  ];
}

function compareSystems(a: Survey, b: Survey, projecting: string): string[] {
  const [first, second] = [a, b].map(({ system }) => system ?? { name: "longitude and latitude", isGeographic: true });
  const isSame = areSameSystem(first, second);
  const both = `${a.name} is in ${first.name}, and ${b.name} is in ${second.name}.`;
  if (isSame !== false) return isSame ? [] : [`${both} They are taken to be the same system.`];
  throw new InputError(`${both} To bring them into one system, use ${projecting}.`);
}

function strayPoints(survey: Survey, placeholders: Sighting[]): string[] {
  const told = ({ x, y, line, count }: Sighting, what: string): string =>
    `${survey.name}: ${x},${y} at ${survey.unit} ${line} ${what}.${count > 1 ? ` There are ${plural(count, "such row")}.` : ""} It is used as it stands.`;
  const { outside } = survey;
  const isOdd = outside && survey.isGeographic && !placeholders.some(({ line }) => line === outside.line);
  return [
    ...placeholders.map((one) => told(one, "lies far from the other points, and may stand for a missing position")),
    ...(isOdd ? [told(outside, "is not a longitude and a latitude")] : []),
  ];
}

function mismatchOf(first: { survey: Survey; box: Bounds }, second: typeof first): string[] {
  const [a, b] = [first.survey, second.survey];
  const inDegrees = seemsDegrees(a) && seemsDegrees(b);
  const isNearerTurned = gapBetween(first.box, second.box) > 10 * gapBetween(first.box, turned(second.box));
  const isFar = areFar(first.box, second.box, inDegrees || (isNearerTurned && (seemsDegrees(a) || seemsDegrees(b))));
  if (isFar && isNearerTurned)
    return [
      `${b.name} lies far from ${a.name}, and would not with its axes swapped. One of them may have the latitude, or y, where x should be.`,
    ];
  for (const [one, other] of [
    [first, second],
    [second, first],
  ]) {
    const isOther = 2 * (other.survey.outside?.count ?? 0) >= other.survey.count;
    const isVast = Math.max(...other.box.map(Math.abs)) > 10 * 180;
    if (isOther && (one.survey.isGeographic || (isVast && mayBeDegrees(one.survey))))
      return [
        `${one.survey.name} ${one.survey.isGeographic ? "has" : "seems to have"} longitudes and latitudes, and ${other.survey.name} has coordinates that cannot be.`,
      ];
  }
  if (!isFar) return [];
  const gap = formatNumber(gapBetween(first.box, second.box));
  const cause = inDegrees
    ? "Is a minus sign missing, or is it of another place?"
    : "Are they in the same system and unit?";
  return [`${b.name} lies far from ${a.name}: ${gap} ${inDegrees ? "degrees" : "units"} away. ${cause}`];
}

/** People say latitude first. A point that is ten times nearer to the data when turned round was most likely meant so. */
export function isNearerSwapped([x, y]: readonly [number, number], survey: Survey): boolean {
  const { bounds } = survey.converted();
  return !isEmpty(bounds) && gapBetween(bounds, [x, y, x, y]) > 10 * gapBetween(bounds, [y, x, y, x]);
}
