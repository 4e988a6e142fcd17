#!/bin/bash
# Solves each configuration with many seeds as a Slurm job array, then picks the best run.
# Copy this file and set what one solve may use:
#SBATCH --job-name=lehr
#SBATCH --cpus-per-task=1
#SBATCH --mem=1G
#SBATCH --time=2:00:00
#
# A solve that outlasts --time is told two minutes before, and queues itself again.
#SBATCH --signal=B:USR1@120
#SBATCH --requeue
#SBATCH --open-mode=append
set -euo pipefail

refuse() {
    echo "$1" >&2
    echo "usage: ${0##*/} FOLDER SEEDS CONFIG... [-- ARGUMENT FOR lehr solve...]" >&2
    exit 2
}

# Array task i solves task_configs[i] with task_seeds[i] into task_folders[i].
read_arguments() {
    [[ $# -ge 3 && $3 != -- ]] || refuse "too few arguments"
    [[ $2 =~ ^[1-9][0-9]*$ ]] || refuse "SEEDS is a number of seeds, not '$2'"
    folder=$(realpath --canonicalize-missing -- "$1")
    local seeds=$2 name seed
    local -A taken
    shift 2
    while [[ $# -gt 0 && $1 != -- ]]; do
        name=$(basename -- "$1" .ini)
        [[ -z ${taken[$name]:-} ]] || refuse "two configurations are named '$name'"
        taken[$name]=yes
        for ((seed = 1; seed <= seeds; seed++)); do
            task_configs+=("$1")
            task_seeds+=("$seed")
            task_folders+=("$folder/$name-$seed")
        done
        shift
    done
    solve_arguments=("${@:2}")
}

submit() {
    local logs=${folder//%/%%}/logs array best
    command -v lehr >/dev/null || refuse "lehr is not on the PATH"
    mkdir -p "$folder/logs" "${task_folders[@]}"
    array=$(sbatch --parsable --array="0-$((${#task_folders[@]} - 1))" --output="$logs/task-%a.log" \
        "$0" --task "$@")
    best=$(sbatch --parsable --dependency="afterany:${array%;*}" --output="$logs/best.log" \
        --cpus-per-task=1 --time=10 "$0" --best "$@")
    echo "Job ${array%;*} has ${#task_folders[@]} solves; job ${best%;*} will then link $folder/best."
}

solve() {
    local task=$SLURM_ARRAY_TASK_ID solver
    trap 'scontrol requeue "${SLURM_ARRAY_JOB_ID}_$task"' USR1
    trap : TERM # lehr gets it too, and the job must last until lehr has saved
    lehr solve "${task_configs[task]}" --output "${task_folders[task]}" --resume \
        --seed "${task_seeds[task]}" --threads "${SLURM_CPUS_PER_TASK:-1}" "${solve_arguments[@]}" &
    solver=$!
    while kill -0 "$solver" 2>/dev/null; do
        wait "$solver" || true # a trapped signal ends the wait early
    done
    wait "$solver"
}

pick_best() {
    local best status=0
    rm -f "$folder/best"
    best=$(lehr best "${task_folders[@]}") || status=$?
    [[ -z $best ]] || ln -s -- "${best##*/}" "$folder/best"
    return "$status"
}

case ${1:-} in
--task)
    read_arguments "${@:2}"
    solve
    ;;
--best)
    read_arguments "${@:2}"
    pick_best
    ;;
*)
    read_arguments "$@"
    submit "$@"
    ;;
esac
