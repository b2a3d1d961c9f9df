import fc from "fast-check";

// A fixed seed keeps the suite from flaking. Set TEST_SEED to explore other cases.
fc.configureGlobal({ seed: Number(process.env.TEST_SEED ?? 1) });
