// Axes and looks as Vega-Lite's encodings.
import type { Axis } from "../axes.js";
import type { Figure } from "../figure.js";
import type { Look } from "../looks.js";
import { OUTLINES, type Shape } from "../markers.js";

export type Spec = Record<string, unknown>;

/** Vega shows a datum's `tip` as a tooltip. In an SVG it is the mark's label, which the page shows. */
export const TOOLTIP: Spec = { tooltip: { field: "tip" }, description: { field: "tip" } };

/** The type, scale and axis of a position channel. */
export function positionOf({ kind, domain, ticks, isSlanted }: Axis, axis: Spec): Spec {
  if (kind === "bands")
    return {
      type: "ordinal",
      scale: { type: "point", domain: [...ticks.values()], padding: 0.5, round: false },
      axis: { ...axis, labelAngle: isSlanted ? -35 : 0 },
    };
  return {
    type: "quantitative",
    scale: { type: kind, domain, nice: false, ...(kind === "linear" && { zero: false }) },
    axis: {
      values: [...ticks.keys()],
      labelExpr: `${JSON.stringify(Object.fromEntries(ticks))}[datum.value]`,
      ...axis,
    },
  };
}

function pathOf(shape: Shape): string {
  return shape === "circle" ? shape : `M${OUTLINES[shape].map((corner) => corner.join(",")).join("L")}Z`;
}

/**
 * Encodes one aspect of the look that a field names. All of a figure's panels have the same scales, and so one legend.
 * Vega-Lite merges the legends of one field, and a single "none" would win. So only markers go by the field `series`.
 */
export function byLook({ looks, legend, legendColumns }: Figure, aspect: keyof Look, field: "series" | "look"): Spec {
  const range = [...looks.values()].map((look) => (aspect === "shape" ? pathOf(look.shape) : look[aspect]));
  const values = legend.map(({ name }) => name);
  // Symbols take their outline from the mark. With a symbolStrokeColor, Vega-Lite draws none, and hollow ones vanish.
  const listed = { title: null, values, columns: legendColumns, symbolStrokeWidth: 0.5 };
  return {
    field,
    type: "nominal",
    scale: { domain: [...looks.keys()], range },
    legend: field === "series" && values.length > 0 ? listed : null,
  };
}
