# shellcheck shell=sh
# Starts the JVM for the installation in $home. The launchers source it: each process that it spares is a millisecond.
main=org.mesurande.cli/org.mesurande.cli.Main

case ${LC_ALL:-${LC_MESSAGES:-${LANG:-}}} in fr*) language=fr ;; *) language=en ;; esac
if [ -t 2 ]; then interactive=true; else interactive=false; fi

# The JVM decodes arguments and file names by the locale, and garbles ± µ Ω in the C locale or a missing one.
LC_ALL=C.UTF-8
export LC_ALL

run() {
  program=$1
  shift
  set -f
  # shellcheck disable=SC2086 # JAVA_OPTS holds several words
  exec "$program" -XX:-UsePerfData -Xlog:disable -Xlog:all=error:stderr -Duser.language=$language \
    -Dmesurande.interactive=$interactive ${JAVA_OPTS:-} "$@"
}

if [ -x "$home/runtime/bin/java" ]; then
  run "$home/runtime/bin/java" --module $main "$@"
fi

java=${JAVA_HOME:+$JAVA_HOME/bin/java}
[ -n "$java" ] || java=$(command -v java)
if [ ! -x "$java" ]; then
  case $language in
    fr) echo "Mesurande a besoin de Java 17 ou plus récent. Installez-le, ou corrigez JAVA_HOME." >&2 ;;
    *) echo "Mesurande needs Java 17 or later. Install it, or correct JAVA_HOME." >&2 ;;
  esac
  exit 70
fi

run "$java" --module-path "$home/lib" --add-modules java.se --module $main "$@"
