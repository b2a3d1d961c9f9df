#!/usr/bin/env bash
# Starts a Slurm of one node on the loopback address, runs an experiment on it with one task cancelled and submitted
# again, and holds the counts against a local run. Needs root, and Debian's slurm-wlm and munge.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
bench=(node "$checkout/dist/cli/main.js")
home=$(mktemp -d)
daemons=()
stop() {
  scancel --name=rfn-bench 2> /dev/null || true
  kill "${daemons[@]}" 2> /dev/null || true
  wait
  rm -rf "$home"
}
export SLURM_CONF=$home/slurm.conf
trap stop EXIT
cd "$home"
chmod 755 .

await() {
  for _ in $(seq 240); do "$@" && return; sleep 0.5; done
  tail -n 20 ./*.log ./*/_slurm/*.log
  echo "Gave up waiting for: $*" >&2
  exit 1
}
is_idle() { [ "$(sinfo -h -o %t 2> /dev/null)" = idle ]; }
is_drained() { [ -z "$(squeue -h)" ]; }

cat > slurm.conf <<CONF
ClusterName=trial
SlurmctldHost=$(hostname -s)(127.0.0.1)
SlurmctldPort=16817
SlurmdPort=16818
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=root
AuthInfo=socket=$home/munge.socket
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SelectType=select/cons_tres
SelectTypeParameters=CR_Core_Memory
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
StateSaveLocation=$home/state
SlurmdSpoolDir=$home/spool
SlurmctldPidFile=$home/slurmctld.pid
SlurmdPidFile=$home/slurmd.pid
NodeName=one NodeHostname=$(hostname -s) NodeAddr=127.0.0.1 CPUs=2 RealMemory=6000
PartitionName=trial Nodes=one Default=YES State=UP
CONF
mkdir state spool
(umask 077 && head -c 128 /dev/urandom > munge.key)
munged --foreground --force --key-file="$home/munge.key" --socket="$home/munge.socket" --pid-file="$home/munge.pid" \
  --seed-file="$home/munge.seed" > munge.log 2>&1 &
daemons+=($!)
await test -S munge.socket
slurmctld -D > slurmctld.log 2>&1 &
daemons+=($!)
slurmd -D -N one > slurmd.log 2>&1 &
daemons+=($!)
await is_idle

cat > "it's mine.yaml" <<'CONFIG'
query: rkfn
sweep: { k: [1, 5] }
data: { facilities: { generator: uniform, size: 2000 }, users: { generator: clusters, size: 2000 } }
workload: { from: non-futile, count: 10 }
limits: { seconds: 60, buildSeconds: 60, memoryMb: 1000 }
algorithms: [chfc, contour]
CONFIG
run=("${bench[@]}" run "it's mine.yaml")
rows() { echo $(($(wc -l < "cluster/it's mine/results.csv") - 1)); }

"${run[@]}" --out cluster --slurm --sbatch=--hold > submitted
array=$(sed -n 's/^Measuring: job //p' submitted)
[ "$(squeue -h -j "$array" -o '%l %m')" = "5:00 1512M" ]
scancel "${array}_2"
scontrol release "$array" "$(sed -n 's/^Gathering: job //p' submitted)" || true
await is_drained
[ "$(rows)" = 3 ]

"${run[@]}" --out cluster --slurm 2>&1 | grep '^1 cell to measure, 3 stored'
await is_drained
[ "$(rows)" = 4 ]

"${run[@]}" --out local > /dev/null
"${bench[@]}" compare local cluster | grep '4 same'
echo "The run on Slurm equals the local one."
