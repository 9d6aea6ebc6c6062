# Starts the JVM. A launcher sets symtree_home and symtree_jar, then sources this file.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
terminal=false
[ ! -t 2 ] || [ "${TERM:-dumb}" = dumb ] || terminal=true

set -f
exec "$java" -XX:-UsePerfData -XX:MaxRAMPercentage=75 \
  -Dsymtree.home="$symtree_home" -Dsymtree.terminal=$terminal $JAVA_OPTS $SYMTREE_OPTS \
  -cp "$symtree_jar" dev.symtree.cli.Main "$@"
