/** The defaults, then each other value of each option that is a choice or a switch. */
export function optionSetsOf(algorithm) {
  const variants = Object.entries(algorithm.options?.shape ?? {}).flatMap(([name, schema]) => {
    const inner = schema.unwrap();
    const values = inner.type === "boolean" ? [true, false] : (inner.options ?? []);
    return values.filter((value) => value !== schema.parse(undefined)).map((value) => ({ [name]: value }));
  });
  return [{}, ...variants, ...(variants.length > 1 ? [Object.assign({}, ...variants)] : [])];
}
