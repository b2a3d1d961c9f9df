// Bounds on `geodesicDistance` that cost a small part of it.
//
// The ellipsoid is a unit sphere, stretched to the radius a and then flattened along its axis by the share f. A place is
// kept as its unit vector on that sphere, where its latitude is called the reduced latitude.
import { geodesicDistance, RADIANS } from "./geodesic.js";

const EQUATORIAL_RADIUS = 6378.137;
const FLATTENING = 1 / 298.257223563;
const ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);
/** 250 nanometres. GeographicLib is within 15 of the true distance, and a unit vector is within 5 of its place. */
const ROUNDING = 2.5e-10;
/** Up to this chord, of 640 km, its own bounds are within 0.05% of each other. */
const SHORT_CHORD = 0.1;
/**
 * No path is shorter than the chord c. A geodesic bends no more than a circle of radius r = 0.9933, so by Schur's theorem
 * it is no longer than that circle's arc, c + c³/24r² + …. For a short chord, that is less than c + BEND·c³.
 */
const BEND = 1 / 23;
/** The terms of the lower bound that come from a series in f are taken this many times, as a margin. */
const SAFETY = 1.5;
const CENTRE_SAMPLES = 32;
const NEVER_ZERO = 1e-300;

/** A ball is all within a distance of a place. Its numbers are the place's unit vector, and then these. */
export const RADIUS = 3;
const LONGITUDE = 4;
const LATITUDE = 5;
export const BALL_WIDTH = 6;

/** Writes the centre of the ball at `balls[at]`. */
export function setCentre(balls: Float64Array, at: number, lon: number, lat: number): void {
  const tangent = (1 - FLATTENING) * Math.tan(lat * RADIANS);
  const cosine = 1 / Math.sqrt(1 + tangent * tangent);
  balls[at] = cosine * Math.cos(lon * RADIANS);
  balls[at + 1] = cosine * Math.sin(lon * RADIANS);
  balls[at + 2] = cosine * tangent;
  balls[at + LONGITUDE] = lon;
  balls[at + LATITUDE] = lat;
}

export function isSameCentre(balls: Float64Array, at: number, others: Float64Array, otherAt: number): boolean {
  return balls[at + LONGITUDE] === others[otherAt + LONGITUDE] && balls[at + LATITUDE] === others[otherAt + LATITUDE];
}

function isOnePlace(balls: Float64Array, from: number, to: number): boolean {
  for (let at = from + BALL_WIDTH; at < to; at += BALL_WIDTH) if (!isSameCentre(balls, from, balls, at)) return false;
  return true;
}

function longestSquaredChord(balls: Float64Array, at: number, from: number, to: number): number {
  const x = balls[at];
  const y = balls[at + 1];
  const z = balls[at + 2];
  let longest = 0;
  for (let i = from; i < to; i += BALL_WIDTH)
    longest = Math.max(longest, (balls[i] - x) ** 2 + (balls[i + 1] - y) ** 2 + (balls[i + 2] - z) ** 2);
  return longest;
}

/** Writes a ball around the centres from..to (exclusive). Its radius is 0 only if they are all one place. */
export function enclose(balls: Float64Array, at: number, from: number, to: number): void {
  if (isOnePlace(balls, from, to)) {
    balls.copyWithin(at, from, from + BALL_WIDTH);
    return;
  }
  // Any centre is right, so the mean of a sample will do.
  const step = BALL_WIDTH * Math.ceil((to - from) / (BALL_WIDTH * CENTRE_SAMPLES));
  let x = 0;
  let y = 0;
  let z = 0;
  for (let i = from; i < to; i += step) {
    x += balls[i];
    y += balls[i + 1];
    z += balls[i + 2];
  }
  const fromAxis = Math.sqrt(x * x + y * y);
  setCentre(balls, at, Math.atan2(y, x) / RADIANS, Math.atan2(z, (1 - FLATTENING) * fromAxis) / RADIANS);
  // Flattening makes no path longer than it is on the sphere of radius a.
  const angle = 2 * Math.asin(Math.min(1, Math.sqrt(longestSquaredChord(balls, at, from, to)) / 2));
  balls[at + RADIUS] = EQUATORIAL_RADIUS * angle + ROUNDING;
}

/** Of the straight line between two centres, through the Earth. Chords are in units of a. */
export function squaredChord(balls: Float64Array, at: number, others: Float64Array, otherAt: number): number {
  const dx = balls[at] - others[otherAt];
  const dy = balls[at + 1] - others[otherAt + 1];
  const dz = balls[at + 2] - others[otherAt + 2];
  return dx * dx + dy * dy + (1 - ECCENTRICITY_SQUARED) * dz * dz;
}

/** Two places with a longer chord than this are surely further apart than two with the given one. */
export function chordAfter(chord: number): number {
  return chord < SHORT_CHORD ? chord * (1 + BEND * chord * chord) + (2 * ROUNDING) / EQUATORIAL_RADIUS : Infinity;
}

/** Bounds on the distances from the places in one ball to those in another, in kilometres and times a sign. */
export class GeodesicBounds {
  /** Numbers that a call returned would each be allocated, so they are fields. */
  low = 0.5;
  high = 0.5;

  /** With a sign of -1, the furthest comes first. */
  constructor(private readonly sign: 1 | -1) {}

  /** Asks GeographicLib. Between two places, both bounds are then the distance itself. */
  measure(balls: Float64Array, at: number, others: Float64Array, otherAt: number): void {
    const distance = geodesicDistance(
      balls[at + LONGITUDE],
      balls[at + LATITUDE],
      others[otherAt + LONGITUDE],
      others[otherAt + LATITUDE],
    );
    const radii = balls[at + RADIUS] + others[otherAt + RADIUS];
    this.low = this.sign * distance - radii;
    this.high = this.sign * distance + radii;
  }

  estimate(balls: Float64Array, at: number, others: Float64Array, otherAt: number): void {
    const squared = squaredChord(balls, at, others, otherAt);
    let middle: number;
    let spread: number;
    if (squared < SHORT_CHORD * SHORT_CHORD) {
      const chord = EQUATORIAL_RADIUS * Math.sqrt(squared);
      spread = (chord * squared * BEND) / 2;
      middle = chord + spread;
    } else {
      this.followGreatCircle(balls, at, others, otherAt);
      spread = (this.high - this.low) / 2;
      middle = this.low + spread;
    }
    spread += balls[at + RADIUS] + others[otherAt + RADIUS] + ROUNDING;
    this.low = this.sign * middle - spread;
    this.high = this.sign * middle + spread;
  }

  /** Bounds between the centres, with no sign, from the path that is a great circle on the sphere. */
  private followGreatCircle(balls: Float64Array, at: number, others: Float64Array, otherAt: number): void {
    const zSum = balls[at + 2] + others[otherAt + 2];
    const zGap = balls[at + 2] - others[otherAt + 2];
    const sumSquared =
      (balls[at] + others[otherAt]) ** 2 + (balls[at + 1] + others[otherAt + 1]) ** 2 + zSum * zSum + NEVER_ZERO;
    const gapSquared = (balls[at] - others[otherAt]) ** 2 + (balls[at + 1] - others[otherAt + 1]) ** 2 + zGap * zGap;
    const halfTangent = Math.sqrt(gapSquared / sumSquared);
    const angle = 2 * Math.atan(halfTangent);
    const sine = (halfTangent * sumSquared) / 2;
    // The squared parts of the Earth's axis: along the arc at its middle, upwards there, and across its plane.
    // They add up to 1, which rounding could upset between antipodes.
    const along = (zGap * zGap) / gapSquared;
    const up = Math.min(1 - along, (zSum * zSum) / sumSquared);
    const across = 1 - along - up;
    // The path's length is the integral of √(1 - e² z'²), and the root of the mean is no less than the mean of the root.
    // To first order in f, this is Lambert's formula.
    const climb = (up * (angle - sine) + along * (angle + sine)) / 2;
    this.high = EQUATORIAL_RADIUS * Math.sqrt(angle * (angle - ECCENTRICITY_SQUARED * climb));
    // The geodesic is shorter by terms in f², and by what it gains from swinging towards a pole. That matters near the
    // antipode, where a swing by t saves at most slope·sin t - stiffness·sin² t / 2, and never more than a meridian does.
    const flattened = FLATTENING * angle;
    const slopeSquared = flattened * flattened * up * across;
    const stiffness = sine + flattened * (up - SAFETY * across);
    const byMeridian = (flattened * across) / 2;
    const gain = stiffness > 0 ? Math.min(byMeridian, slopeSquared / (2 * stiffness)) : byMeridian;
    this.low = this.high - EQUATORIAL_RADIUS * SAFETY * (gain + (FLATTENING * flattened) / 8);
  }
}
