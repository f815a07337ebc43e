#!/usr/bin/env bash
# Tests dompat-slurm on a real Slurm of one node. Run it as root, after tools/test.sh.
# The daemons get a scratch configuration and namespaces of their own: loopback is their only
# network, and none of them outlives this script. Debian's packages also enable system services of
# their own, which are not used here.
set -euo pipefail
# shellcheck source=tools/setup.sh
source "$(dirname "${BASH_SOURCE[0]}")/../../tools/setup.sh"

if [[ ${1-} != --inside ]]; then
  ((EUID == 0)) || { echo "$0: Slurm's daemons need root" >&2 && exit 2; }
  install_packages slurm
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
  unshare --net --uts --pid --fork --kill-child --mount-proc "$0" --inside "$scratch"
  exit
fi

PATH=$(realpath "${DOMPAT_BUILD:-$root/build}"):$PATH
cd "$2"
chmod 755 .
trap '(($? == 0)) || tail -n 20 ./*.log ./*/part-*.log' EXIT

# await SECONDS COMMAND...
await() {
  local end=$((SECONDS + $1))
  shift
  until "$@"; do
    ((SECONDS < end)) || { echo "gave up waiting for: $*" >&2 && return 1; }
    sleep 0.5
  done
}

node_is_idle() {
  [[ $(sinfo --noheader --format=%T) == idle ]]
}

# A requeued job is held back for a while; the test has no reason to wait.
queue_is_empty() {
  local job
  for job in $(squeue --noheader --array --format='%i %r' | awk '$2 == "BeginTime" { print $1 }'); do
    scontrol update JobId="$job" StartTime=now
  done
  [[ -z $(squeue --noheader) ]]
}

start_slurm() {
  hostname localhost
  ip link set lo up
  # The resolver gives no IPv4 address to a host that has only 127.0.0.1.
  ip address add 127.0.0.2/8 dev lo
  mungekey --create --keyfile=munge.key
  munged --foreground --force --socket="$PWD/munge.socket" --key-file="$PWD/munge.key" \
    --pid-file="$PWD/munge.pid" --seed-file="$PWD/munge.seed" 2>munge.log &
  mkdir state spool
  export SLURM_CONF=$PWD/slurm.conf
  cat >"$SLURM_CONF" <<END
ClusterName=test
SlurmctldHost=localhost(127.0.0.1)
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthInfo=socket=$PWD/munge.socket,cred_expire=10
SlurmUser=root
StateSaveLocation=$PWD/state
SlurmdSpoolDir=$PWD/spool
SlurmctldPidFile=$PWD/slurmctld.pid
SlurmdPidFile=$PWD/slurmd.pid
ProctrackType=proctrack/linuxproc
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=2
SlurmdParameters=config_overrides
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2
PartitionName=test Nodes=ALL Default=YES
END
  await 10 test -S munge.socket
  slurmctld -D 2>slurmctld.log &
  slurmd -D 2>slurmd.log &
  await 60 node_is_idle
  ss --no-header --listening --tcp --numeric | awk '{ print "listening on " $4 }'
}

test_file() {
  nauty-geng -q 8 >graphs.g6
  dompat-parts plan file --parts 5 -- -w -p C5 graphs.g6
  dompat-parts run file 2
  dompat-slurm file
  await 120 queue_is_empty
  [[ ! -e file/part-2.log ]]
  dompat-merge file | cmp - <(dompat -q -w -p C5 graphs.g6)
  echo "passed: an array of the unfinished parts of a file"
}

# On its first start each part stalls halfway, so that only Slurm can end it.
test_requeue() {
  cat >stalling <<'END'
#!/bin/sh
[ -n "${SLURM_RESTART_COUNT-}" ] && exec nauty-geng -q 9 "$1"
nauty-geng -q 9 "$1" | head -n 50000
exec sleep 600
END
  chmod +x stalling
  dompat-parts plan geng --parts 2 --producer ./stalling -- -g -p C5
  dompat-slurm geng --time=2
  await 60 compgen -G 'geng/part-0.out.checkpoint'
  scontrol requeue "$(squeue --noheader --format=%i | grep '_0$')"
  await 300 queue_is_empty
  grep -i resum geng/part-0.log
  grep -i resum geng/part-1.log
  dompat-merge geng | cmp - <({ nauty-geng -q 9 0/2 && nauty-geng -q 9 1/2; } | dompat -q -g -p C5)
  echo "passed: tasks resume after a requeue by hand, and after one at the time limit"
}

start_slurm
test_file
test_requeue
scontrol shutdown
