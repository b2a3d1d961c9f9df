extends: rkfn-2016/fig19
title: Figure 19, with a plugin
plugins: [./thresholds.ts]
labels: { thresholds: Thresholds }
# Most random queries have no answer, so a quick run needs more of them to put the plugin to the test.
quick:
  workload: { count: 200 }
