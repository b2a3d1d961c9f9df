// The shapes of markers, once for every way of drawing them.

type Outline = [x: number, y: number][];

/** Corners at even angles from straight up, at each of the radii in turn. y grows downwards. */
function outline(corners: number, radii: number[], degrees = 0): Outline {
  return Array.from({ length: corners }, (_, i) => {
    const angle = 2 * Math.PI * (i / corners + degrees / 360);
    const radius = radii[i % radii.length];
    return [radius * Math.sin(angle), -radius * Math.cos(angle)].map((value) => Math.round(100 * value) / 100 || 0);
  }) as Outline;
}

/** Four arms with square ends. */
function arms(degrees: number): Outline {
  const [tips, notches] = [
    [-19, 19].map((turn) => outline(4, [1.2], degrees + turn)),
    outline(4, [0.55], degrees + 45),
  ];
  return notches.flatMap((notch, i) => [tips[0][i], tips[1][i], notch]);
}

/** They look about as large as a circle of radius 1. */
export const OUTLINES = {
  square: outline(4, [1.27], 45),
  "triangle-up": outline(3, [1.3]),
  diamond: outline(4, [1.25, 1.05]),
  "triangle-down": outline(3, [1.3], 180),
  cross: arms(0),
  "triangle-right": outline(3, [1.3], 90),
  "triangle-left": outline(3, [1.3], 270),
  star: outline(10, [1.45, 0.62]),
  saltire: arms(45),
  pentagon: outline(5, [1.15]),
  hourglass: [
    [-1, -1],
    [1, -1],
    [0.2, 0],
    [1, 1],
    [-1, 1],
    [-0.2, 0],
  ],
  bowtie: [
    [-1, -1],
    [0, -0.2],
    [1, -1],
    [1, 1],
    [0, 0.2],
    [-1, 1],
  ],
  /** For the parts of a stacked bar. */
  swatch: [
    [-1.3, -1],
    [1.3, -1],
    [1.3, 1],
    [-1.3, 1],
  ],
} satisfies Record<string, Outline>;

export type Shape = keyof typeof OUTLINES | "circle";
