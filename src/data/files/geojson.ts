import { distinct } from "../../support/collections.js";
import { InputError } from "../../support/errors.js";
import { isMap } from "../../support/faults.js";
import { parseDecimal } from "../../support/numbers.js";
import { idLikeColumns, requirePlace } from "./columns.js";
import { checkedCoordinate, EMPTY_VALUE, PointCollector, type PointFile, type ReadOptions } from "./point-collector.js";
import { pointOfGeometry } from "./point-text.js";
import { BadRow } from "./settings.js";

/** How many features are looked at for the names of properties. */
const FEATURES_SEARCHED = 100;

/** One document, or one on each line. */
function documentsIn(path: string, text: string): unknown[] {
  try {
    return [JSON.parse(text)].flat();
  } catch (cause) {
    try {
      return text.split("\n").flatMap((line) => (line.trim() ? JSON.parse(line) : []));
    } catch {
      const offset = /position (\d+)/.exec((cause as Error).message)?.[1];
      const line = text.slice(0, Number(offset ?? text.length)).split("\n").length;
      throw new InputError(`${path}:${line}: this is not valid JSON: ${(cause as Error).message.slice(0, 200)}.`);
    }
  }
}

function featuresOf(document: unknown, path: string): unknown[] {
  if (isMap(document) && document.type === "Feature") return [document];
  if (isMap(document) && Array.isArray(document.features)) return document.features;
  if (isMap(document) && document.type === "Point") return [{ geometry: document }];
  if (isMap(document) && document.type === "MultiPoint" && Array.isArray(document.coordinates)) {
    return document.coordinates.map((coordinates) => ({ geometry: { type: "Point", coordinates } }));
  }
  throw new InputError(`${path}: this JSON is not GeoJSON. Expected a FeatureCollection of points.`);
}

function propertiesOf(feature: unknown): Record<string, unknown> {
  return isMap(feature) && isMap(feature.properties) ? feature.properties : {};
}

/** The property that holds the ids, if they are not the features' own. */
function idPropertyOf(names: string[], path: string, { idColumn, takesLikelyId }: ReadOptions): string | undefined {
  if (idColumn !== undefined) return names[requirePlace(idColumn, names, path)];
  const likely = takesLikelyId ? idLikeColumns(names) : [];
  return likely.length === 1 ? likely[0] : undefined;
}

/** A feature is a row, and its properties are its columns. */
export function readGeoJson(path: string, text: string, encoding: string, options: ReadOptions): PointFile {
  if (options.columns) throw new InputError(`${path}: this is GeoJSON, whose coordinate columns cannot be chosen.`);
  const collector = new PointCollector(path, options);
  const documents = documentsIn(path, text);
  const features = documents.flatMap((document) => featuresOf(document, path));
  const names = distinct(features.slice(0, FEATURES_SEARCHED).flatMap((feature) => Object.keys(propertiesOf(feature))));
  const idProperty = idPropertyOf(names, path, options);

  const add = (feature: unknown, place: string): void => {
    if (!isMap(feature)) throw new BadRow("this is no feature.");
    if (feature.geometry === null || feature.geometry === undefined) {
      collector.skip("with no coordinates", place);
      return;
    }
    const [x, y] = pointOfGeometry(feature.geometry)?.map(checkedCoordinate) ?? [];
    if (x === undefined) throw new BadRow("its geometry is not a single point with finite coordinates.");
    const properties = propertiesOf(feature);
    const id = (idProperty === undefined ? (feature.id ?? properties.id) : (properties[idProperty] ?? ""))?.toString();
    for (const name of options.valueColumns?.names ?? []) {
      const field = String(properties[name] ?? "");
      if (EMPTY_VALUE.test(field)) collector.addEmptyValue(name, `${path}: ${place}`, id);
      else if (Number.isNaN(parseDecimal(field)))
        throw new BadRow(`${name}: "${field.slice(0, 60)}" is not a finite number.`);
      else collector.values.push(parseDecimal(field));
    }
    collector.add(x, y, id);
  };
  for (const [i, feature] of features.entries()) {
    try {
      add(feature, `feature ${i}`);
    } catch (cause) {
      collector.reject(cause, `${path}: feature ${i}`, `feature ${i}`);
    }
  }
  // Files from before RFC 7946 may name a projected system.
  const system = JSON.stringify(isMap(documents[0]) ? (documents[0].crs ?? "") : "");
  return collector.finish({
    isGeographic: /^""$|CRS84|4326/.test(system),
    idLikeColumns: idLikeColumns(names),
    reading: { format: "GeoJSON", encoding },
  });
}
