title: Precomputed furthest facilities in Python, beside BRFN
query: brfn
sweep: { users: [5000, 10000, 20000] }
data:
  facilities: { generator: uniform, size: 100 }
  users: { generator: uniform, size: $users }
# Only a facility on the hull is furthest from anyone.
workload: { from: facilities, pick: hull, count: 30 }
algorithms:
  - brfn
  - { name: furthest, command: [python3, furthest.py], files: [rfn_bench.py] }

labels: { users: Number of users, brfn: BRFN, furthest: Precomputed }
charts:
  - { name: cpu, x: users, y: cpu_ms, scale: log }
  - { name: io, x: users, y: io }
claims:
  - text: BRFN reads fewer pages
    ordering: { metric: io, ascending: [brfn, furthest] }

quick:
  sweep: { users: [1000, 3000] }
  workload: { count: 10 }
