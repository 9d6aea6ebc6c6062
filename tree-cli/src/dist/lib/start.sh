# Starts the JVM. Arguments: the program's folder, its jar, and then the user's arguments.
#
# Classes load faster from a class-data archive, which fits one jar on one JVM only. It is named
# after both and made in the background when it is missing; no run depends on it.

home=$1
jar=$2
shift 2

java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") || {
  echo "symtree: found no Java; install version 17 or later, or correct JAVA_HOME" >&2
  exit 2
}

# The JVM's own messages go to standard output unless it is told otherwise.
flags="-XX:+DisplayVMOutputToStderr -Xlog:disable -XX:-UsePerfData"
flags="$flags -XX:+IgnoreUnrecognizedVMOptions -XX:+UnlockDiagnosticVMOptions"
# Moving the class-data archive to a random address would rewrite all its pages on each start.
flags="$flags -XX:ArchiveRelocationMode=0"
# With less inlining and no unrolling the optimizing compiler finishes sooner, which gains more.
jit="-XX:FreqInlineSize=60 -XX:InlineSmallCode=500 -XX:LoopUnrollLimit=0"
# Many loops over a large graph run only once, so they must soon leave the interpreter.
jit="$jit -XX:Tier3BackEdgeThreshold=4000 -XX:Tier3MinInvocationThreshold=10"
# The first compiler's code is faster, and is made sooner, if it gathers no statistics.
jit="$jit -XX:-C1ProfileBranches -XX:-C1ProfileCalls -XX:-C1ProfileCheckcasts"
# The optimizing compiler takes a core from the first, so it gets only what is very hot. A method
# with a hot loop is compiled whole, before the loop asks for a compilation of its own.
jit="$jit -XX:Tier4InvocationThreshold=40000 -XX:Tier4CompileThreshold=120000"
jit="$jit -XX:Tier4BackEdgeThreshold=300000 -XX:Tier4MinInvocationThreshold=20"
# Touching memory for the first time is dear, so new objects begin in a small space, which can grow.
heap="-XX:MaxRAMPercentage=75 -XX:+UseCompressedOops -XX:NewSize=16m -XX:NewRatio=16"

make_archive() {
  work=$archive.$$
  # The empty archive keeps other launchers from doing the same, and a failure from being repeated.
  mkdir -p "$folder" && (set -C && : >"$archive") || return
  find "$folder" -name 'symtree-*.jsa*' ! -name "${archive##*/}" ! -newer "$jar" -exec rm -f {} +
  $nice "$java" $flags $heap -XX:DumpLoadedClassList="$work.list" -cp "$jar" dev.symtree.cli.Rehearsal &&
    $nice "$java" $flags $heap -Xshare:dump -XX:SharedClassListFile="$work.list" \
      -XX:SharedArchiveFile="$work" -cp "$jar" &&
    mv -f "$work" "$archive"
  rm -f "$work" "$work.list"
}

is_current() {
  [ -s "$archive" ] && [ ! "$jar" -nt "$archive" ]
}

archive=
if [ "${SYMTREE_CDS:-}" != off ]; then
  identity=$(LC_ALL=C TZ=UTC0 ls -Lin "$java" "$jar" | cksum)
  folder=${jar%/*}
  archive=$folder/symtree-${identity%% *}.jsa
  if ! is_current && [ ! -w "$folder" ]; then
    folder=${XDG_CACHE_HOME:-${HOME:-/nonexistent}/.cache}/symtree
    archive=$folder/${archive##*/}
  fi
  if ! is_current; then
    {
      # An empty archive of some age was left by a run that was killed.
      find "$archive" \( ! -newer "$jar" -o -size 0 -mmin +10 \) -exec rm -f {} +
      if [ "${SYMTREE_CDS:-}" = wait ]; then
        nice= make_archive
      else
        (nice=nice make_archive &)
      fi
    } </dev/null >/dev/null 2>&1
    is_current || archive=
  fi
fi

case "${JAVA_OPTS:-} ${SYMTREE_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" in
  *-Xmx* | *MaxHeapSize* | *MaxRAM*) heap= ;;
esac

# The solver's data are a few large arrays. The serial collector handles them with the cheapest
# writes. Java refuses two collectors.
collector=-XX:+UseSerialGC
case "${JAVA_OPTS:-} ${SYMTREE_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
  *-XX:+Use*GC*) collector= ;;
esac

terminal=false
[ ! -t 2 ] || [ "${TERM:-dumb}" = dumb ] || terminal=true

# In the C locale Java cannot open a file whose name is not ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

set -f
exec "$java" $flags $jit $heap $collector ${archive:+"-XX:SharedArchiveFile=$archive"} \
  -Dsymtree.home="$home" -Dsymtree.terminal=$terminal ${JAVA_OPTS:-} ${SYMTREE_OPTS:-} \
  -cp "$jar" dev.symtree.cli.Main "$@"
