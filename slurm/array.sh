#!/usr/bin/env bash
# Runs one shard of a job in each task of a Slurm job array:
#
#   sbatch --array=0-99 --cpus-per-task=16 slurm/array.sh 100 q24 count 24
#   nqueens merge q24/*.checkpoint
#
#   sbatch --array=0-19 --cpus-per-task=8 slurm/array.sh 20 study experiment plan.toml
#   nqueens merge study/*.checkpoint -o report.html
#
# The arguments are the number of shards, a folder for their checkpoints, and the command. To go on
# after tasks were killed, submit the same line again, or only those tasks: --array=7,31.
# NQUEENS names the program if it is not on the path.
#SBATCH --job-name=nqueens
#SBATCH --requeue
set -euo pipefail
if [ $# -lt 3 ] || [ -z "${SLURM_ARRAY_TASK_ID:-}" ]; then
    echo "usage: sbatch --array=0-LAST array.sh SHARDS FOLDER COMMAND [ARGUMENT...]" >&2
    exit 2
fi
shards=$1 folder=$2
shift 2
mkdir -p "$folder"
exec "${NQUEENS:-nqueens}" "$@" --threads "${SLURM_CPUS_PER_TASK:-1}" \
    --shard "$SLURM_ARRAY_TASK_ID/$shards" --checkpoint "$folder/$SLURM_ARRAY_TASK_ID.checkpoint"
