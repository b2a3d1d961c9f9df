// The answer of a `query` command as text: CSV, or GeoJSON in the inputs' own coordinates.
import type { System } from "../../data/systems.js";
import { plainCsv, toCsv, wholeNumberCsv } from "../../support/csv-text.js";

export const OUTPUT_FORMATS = ["csv", "geojson"] as const;

/** The fields of its table's columns, and then x and y, which are NaN where it has no place. */
export type Row = (string | number)[];

export interface Table {
  columns: string[];
  system: System | undefined;
  /** As they become known. Each must be taken whole before the next. */
  batches: Iterable<Iterable<Row>> | AsyncIterable<Iterable<Row>>;
  /** The same by column, where no field is text or negative. CSV is written many times faster from these. */
  wholeNumbers?: Int32Array[];
}

interface Writer {
  start: string;
  rows(rows: Row[], areFirst: boolean): string;
  end: string;
}

const ROWS_PER_PIECE = 4096;

function csvWriter({ columns }: Table): Writer {
  return {
    start: toCsv([columns]),
    rows: (rows) => plainCsv(rows, columns.length) ?? toCsv(rows.map((row) => row.slice(0, -2))),
    end: "",
  };
}

function geoJsonWriter({ columns, system }: Table): Writer {
  // RFC 7946 has only longitude and latitude. GDAL and QGIS still read the member that the earlier standard had.
  const name = system?.epsg ? `urn:ogc:def:crs:EPSG::${system.epsg}` : system?.wkt;
  const crs = name && !system?.isGeographic ? `"crs":${JSON.stringify({ type: "name", properties: { name } })},` : "";
  const featureOf = (row: Row): string =>
    JSON.stringify({
      type: "Feature",
      geometry: Number.isNaN(row.at(-1)) ? null : { type: "Point", coordinates: row.slice(-2) },
      properties: Object.fromEntries(columns.map((column, i) => [column, row[i]])),
    });
  return {
    start: `{"type":"FeatureCollection",${crs}"features":[`,
    rows: (rows, areFirst) => `${areFirst ? "" : ","}\n${rows.map(featureOf).join(",\n")}`,
    end: "\n]}\n",
  };
}

/** Nothing comes before the first batch, so an input that is refused at its start leaves no output. */
export async function* textOf(table: Table, format: (typeof OUTPUT_FORMATS)[number]): AsyncGenerator<string> {
  const writer = (format === "csv" ? csvWriter : geoJsonWriter)(table);
  if (format === "csv" && table.wholeNumbers) {
    yield writer.start;
    yield* wholeNumberCsv(table.wholeNumbers);
    return;
  }
  let batches = 0;
  let pieces = 0;
  for await (const batch of table.batches) {
    if (batches++ === 0) yield writer.start;
    const rows: Row[] = [];
    for (const row of batch) if (rows.push(row) === ROWS_PER_PIECE) yield writer.rows(rows.splice(0), pieces++ === 0);
    if (rows.length > 0) yield writer.rows(rows, pieces++ === 0);
  }
  yield writer.end;
}
