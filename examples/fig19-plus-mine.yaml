extends: rkfn-2016/fig19
title: Figure 19, with a plugin
plugins: [./thresholds.ts]
labels: { thresholds: Thresholds }
