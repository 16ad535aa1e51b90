# Shared by the whole-command benchmarks. They need GNU time, for the peak memory.
# shellcheck shell=bash disable=SC2034

kazoe="$(dirname "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")")/launch-scripts/kazoe"
"$kazoe" --version # builds, outside the measurements

# measure COMMAND...: sets $output, $seconds and $megabytes.
measure() {
  local report
  report=$(mktemp)
  output=$(command time -o "$report" -f '%e %M' "$@" 2>"$report.err") || {
    cat "$report.err" >&2
    exit 1
  }
  read -r seconds megabytes < <(awk '{ printf "%s %.0f\n", $1, $2 * 1024 / 1e6 }' "$report")
  rm "$report" "$report.err"
}

ratio() {
  awk -v a="$1" -v b="$2" 'BEGIN { printf "%.2f", a / b }'
}

median() {
  printf '%s\n' "$@" | sort -g | awk '{ v[NR] = $1 } END { print (v[int((NR + 1) / 2)] + v[int(NR / 2) + 1]) / 2 }'
}

# require_same ONE OTHER: a fast wrong answer is no result.
require_same() {
  [[ $1 == "$2" ]] || {
    echo "the answers differ: $1 and $2" >&2
    exit 1
  }
}

# tables_java ARGUMENT...: runs the benchmarks' jar in a JVM like the one that counts large amida.
tables_java() {
  local root=${kazoe%/launch-scripts/kazoe} options
  options=(-XX:MaxRAMPercentage=85 -XX:+UseSerialGC -Xmn16m -XX:+UseTransparentHugePages)
  if grep -qsw avx512dq /proc/cpuinfo; then options+=(-XX:UseAVX=3); fi
  java "${options[@]}" "@$root/launch-scripts/lib/jvm.options" \
    -cp "$root/benchmarks/target/kazoe-jmh.jar" "$@"
}
