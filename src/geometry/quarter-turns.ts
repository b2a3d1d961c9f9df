// A point after 0 to 3 clockwise quarter turns about the origin, which round nothing. Turning by 4 - n undoes n.

export function quarterTurnedX(x: number, y: number, turns: number): number {
  const value = turns & 1 ? y : x;
  return turns & 2 ? -value : value;
}

export function quarterTurnedY(x: number, y: number, turns: number): number {
  const value = turns & 1 ? -x : y;
  return turns & 2 ? -value : value;
}
