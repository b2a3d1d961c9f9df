// The process that loads a plugin to learn what it holds. The runner itself never runs a plugin's code.
import { writeFileSync } from "node:fs";
import { type Description, descriptionSchema } from "../../queries/plugin/description.js";
import { InputError } from "../../support/errors.js";
import { FieldError } from "../../support/faults.js";
import { parseField } from "../../support/schema.js";
import { importPlugin } from "../cell/plugin-code.js";
import { MESSAGE_DESCRIPTOR } from "../cell/protocol.js";
import { bundlePlugin } from "./bundle.js";

export type PluginReport =
  (Awaited<ReturnType<typeof bundlePlugin>> & { algorithms: Description[] }) | { fault: string };

async function describe(file: string): Promise<PluginReport> {
  try {
    const bundle = await bundlePlugin(file);
    const exported = await importPlugin(bundle.code);
    if (exported.length === 0) return { fault: `${file}: its default export must be an algorithm or a list of them.` };
    return { ...bundle, algorithms: exported.map((algorithm) => parseField(descriptionSchema, algorithm, [])) };
  } catch (cause) {
    if (cause instanceof FieldError) return { fault: `${file}: ${cause.path.join(".") || "export"}: ${cause.message}` };
    return { fault: cause instanceof InputError ? cause.message : `${file} threw while it was loaded: ${cause}` };
  }
}

writeFileSync(MESSAGE_DESCRIPTOR, JSON.stringify(await describe(process.argv[2])));
process.exit(0);
