# shellcheck shell=sh disable=SC2154
# How the Unix launchers start Java. Each first sets home, jar, options (the file of Java's options) and cache.

fail() {
  printf 'furrow: %s\n' "$1" >&2
  exit 1
}

java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java" || true)
[ -x "$java" ] ||
  fail "Java was not found${JAVA_HOME:+ in JAVA_HOME, $JAVA_HOME}. Install Java 17 or later, and put it on the PATH or set JAVA_HOME."

# Java reads arguments and file names in the locale's encoding, which is ASCII in C, POSIX or a locale not installed.
case $(locale charmap 2>&1) in
  '' | *' '* | ANSI_X3.4* | *ASCII*) export LC_ALL=C.UTF-8 ;;
esac

# Prints the option that withdraws Furrow's serial collector if these options, or files that they name, choose another.
# Java does not start with two.
yield_collector() (
  set -f
  # shellcheck disable=SC2048
  for word in $*; do
    case $word in
      @*) word=$(cat -- "${word#@}" 2>/dev/null || true) ;;
      -XX:VMOptionsFile=* | -XX:Flags=*) word=$(cat -- "${word#*=}" 2>/dev/null || true) ;;
    esac
    case $word in
      *+UseG1GC* | *+UseParallelGC* | *+UseZGC* | *+UseShenandoahGC* | *+UseEpsilonGC* | *+AggressiveHeap* | *-UseSerialGC*)
        echo -XX:-UseSerialGC
        break
        ;;
    esac
  done
)

# Every Java reads these three variables by itself, Maven's too.
ambient=${JAVA_TOOL_OPTIONS:+$JAVA_TOOL_OPTIONS }${JDK_JAVA_OPTIONS:+$JDK_JAVA_OPTIONS }${_JAVA_OPTIONS:-}
collector=${ambient:+$(yield_collector "$ambient")}

# Runs Java with Furrow's options.
run_java() {
  "$java" "@$options" ${collector:+"$collector"} "$@"
}

# Stores the classes that the usual commands load, in the form that Java maps straight into memory.
share_classes() {
  run_java -XX:TieredStopAtLevel=1 "-XX:DumpLoadedClassList=$1/classes.txt" \
    -cp "$jar" org.furrow.cli.UsualCommands "$1" &&
    run_java -Xshare:dump "-XX:SharedClassListFile=$1/classes.txt" "-XX:SharedArchiveFile=$1/classes.jsa" \
      -cp "$jar" &&
    run_java -Xshare:on "-XX:SharedArchiveFile=$1/classes.jsa" -jar "$jar" --help &&
    mv -f "$1/classes.jsa" "$shared.jsa"
}

# Whether sharing has been tried, with or without success, since Java, the jars or the options last changed.
tried() {
  [ -f "$shared.tried" ] && read -r seen <"$shared.tried" && [ "$seen" = "$state" ] || return 1
  for file in "$jar" "${jar%/*}"/lib/furrow-*.jar "$options"; do
    # shellcheck disable=SC3013
    [ ! "$file" -nt "$shared.tried" ] || return 1
  done
}

# Sets shared, the name of this installation's class archive for this Java, and renews that archive if need be.
prepare() {
  shared=$(printf '%s\n' "$jar" "$java" | cksum)
  shared=$cache/${shared%%[!0-9]*}
  # shellcheck disable=SC2012
  state=$(LC_ALL=C TZ=UTC0 ls -iLn "$java" "$jar" "${jar%/*}"/lib/*.jar "$options" 2>&1 | cksum)$collector
  if ! tried && { mkdir -p "$cache" && work=$(mktemp -d "$shared.XXXXXX"); } 2>/dev/null; then
    [ ! -t 2 ] || echo "Preparing Furrow to start quickly. This is done once..." >&2
    trap 'rm -rf "$work"; exit 130' HUP INT TERM
    {
      rm -f "$shared.jsa"
      share_classes "$work" || true
      echo "$state" >"$shared.tried"
      rm -rf "$work"
    } </dev/null >/dev/null 2>&1 || true
    trap - HUP INT TERM
  fi
}

launch() {
  set -- -jar "$jar" "$@"
  cache=${FURROW_CACHE:-$cache}
  if [ "$cache" != none ]; then
    prepare
    [ ! -f "$shared.jsa" ] || set -- "-XX:SharedArchiveFile=$shared.jsa" "$@"
  fi
  # Where Linux gives large pages only on request, asking for them saves a tenth of an analysis.
  pages=/sys/kernel/mm/transparent_hugepage/enabled
  if [ -r "$pages" ] && read -r mode <"$pages"; then
    case $mode in *'[madvise]'*) set -- -XX:+UseTransparentHugePages "$@" ;; esac
  fi
  collector=${collector:-${FURROW_JAVA_OPTIONS:+$(yield_collector "$FURROW_JAVA_OPTIONS")}}
  set -f
  # shellcheck disable=SC2086
  exec "$java" "@$options" $collector "-Dfurrow.home=$home" ${FURROW_JAVA_OPTIONS:-} "$@"
}
