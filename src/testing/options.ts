/** The defaults, then each other value of each option that is a choice or a switch. */
export function optionSetsOf(algorithm) {
  const variants = Object.entries(algorithm.options ?? {}).flatMap(([name, { byDefault, choices = [] }]) =>
    choices.filter((value) => value !== byDefault).map((value) => ({ [name]: value })),
  );
  return [{}, ...variants, ...(variants.length > 1 ? [Object.assign({}, ...variants)] : [])];
}
