# shellcheck shell=bash
# What the launchers of the archive and of a checkout share. Each sets these, and then calls launch:
#   home     the folder that holds examples/
#   scripts  the folder of this file
#   jars     the class path
#   cache    a folder for the archive of classes
# It keeps to bash 3.2, which macOS has.

fail() {
  echo "throng: $1" >&2
  exit "${2:-1}"
}

# Where the locale knows only ASCII, as under cron and in containers, Java cannot open a path with an accent.
case $(locale charmap 2>/dev/null || true) in
  ANSI_X3.4-1968) export LC_ALL=C.UTF-8 ;;
  US-ASCII) export LC_ALL=en_US.UTF-8 ;;
esac

java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") ||
  fail "Java 17 or later is needed, and there is no ${JAVA_HOME:+$JAVA_HOME/bin/}java"
# Reading this file is quicker than asking Java. Behind a stub, as on macOS, there is none.
java_release=$(cat "$(dirname "$(readlink -f "$java" 2>/dev/null || echo "$java")")/../release" 2>/dev/null || true)
version_line='JAVA_VERSION="(([0-9]+)[^"]*)"'
if [[ $java_release =~ $version_line ]] && [ "${BASH_REMATCH[2]}" -lt 17 ]; then
  fail "Java 17 or later is needed, and $java is ${BASH_REMATCH[1]}. Name another with JAVA_HOME."
fi

# An archive of classes fits only the Java and the jars that it was made with.
class_archive() {
  local key
  key=$({ echo "$java $java_release $jars" && ls -lL "${jars%%:*}"; } | cksum)
  echo "$cache/classes-${key%% *}.jsa"
}

# The classes of a short run, kept ready to be mapped, halve the time to the first tick. Java does without if this fails.
make_class_archive() {
  local archive=$1
  # The folder is a lock. It stays after a failure, so that not every start tries again.
  mkdir -p "$cache" && mkdir "$archive.trial" &&
    nice "$java" "@$scripts/jvm.options" -XX:ArchiveClassesAtExit="$archive.trial/classes" -cp "$jars" \
      org.throng.cli.Throng run "$home/examples/bottleneck.yaml" --duration 0.2 --out "$archive.trial" &&
    mv "$archive.trial/classes" "$archive" && rm -rf "$archive.trial"
}

# Prints the jars that THRONG_PLUGINS names, each behind a colon.
plugin_jars() {
  local entries entry jar
  IFS=: read -r -a entries <<<"${THRONG_PLUGINS:-}"
  for entry in ${entries[@]+"${entries[@]}"}; do
    if [ -d "$entry" ]; then
      for jar in "$entry"/*.[jJ][aA][rR]; do
        if [ -f "$jar" ]; then printf ':%s' "$jar"; fi
      done
    elif [ -f "$entry" ]; then
      printf ':%s' "$entry"
    elif [ -n "$entry" ]; then
      fail "THRONG_PLUGINS names $entry, which is neither a jar nor a folder" 2
    fi
  done
}

# A command that works in one process has nobody who minds a pause, and is 10 to 25 % quicker under the parallel collector.
# Members of a cluster keep Java's own choice, and so does a heap that the user has limited, of which this collector can fill less.
collector() {
  case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-} $(<"$scripts/jvm.options")" in
    *-XX:+Use*GC* | *-Xmx*) return ;;
  esac
  case "$*" in
    *--nodes*) ;;
    'run '* | 'resume '* | 'check '* | 'init '* | 'route '* | validate*) echo -XX:+UseParallelGC ;;
  esac
}

launch() {
  local archive plugins terminal=false sharing=-Xshare:auto pages=
  case $home in *:*) fail "Java cannot load from a path with a colon. Move $home." ;; esac
  plugins=$(plugin_jars)
  archive=$(class_archive)
  if [ -f "$archive" ]; then
    sharing=-XX:SharedArchiveFile=$archive
  elif [ ! -d "$archive.trial" ]; then
    # For the next start, once this one is under way.
    ( (sleep 3 && make_class_archive "$archive") </dev/null >/dev/null 2>&1 &)
  fi
  if [ -t 2 ] && [ "${TERM:-dumb}" != dumb ]; then terminal=true; fi
  # Where Linux gives huge pages only on request, they make a large crowd some 5 % quicker.
  if grep -qs '\[madvise\]' /sys/kernel/mm/transparent_hugepage/enabled; then pages=-XX:+UseTransparentHugePages; fi
  set -f
  # shellcheck disable=SC2086,SC2046 # JAVA_OPTS holds several words
  exec "$java" "@$scripts/jvm.options" -Dthrong.home="$home" -Dthrong.terminal=$terminal "$sharing" '-Xlog:cds*=off' \
    $pages $(collector "$@") ${JAVA_OPTS:-} -cp "$jars$plugins" org.throng.cli.Throng "$@"
}
