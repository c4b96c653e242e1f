# What the launchers in this folder and the installers share. Sourced, not run.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# Java cannot open a file with an accent in its name unless the locale is UTF-8.
if [ "$(uname)" = Linux ] && [ "$(locale charmap 2>/dev/null)" != UTF-8 ]; then
  export LC_ALL=C.UTF-8
fi

is_stale() {
  [ ! -f "$1" ] || [ -n "$(find "$root/pom.xml" "$root"/app/{,rules/}*/pom.xml "$root"/app/{,rules/}*/src/main "$root/resources" \
    "$root/sample-workbooks" "$root/docs/manual.md" "$root/docs/images" -newer "$1" -print -quit)" ]
}

# build MODULE: packages the module and those it needs, without tests or checks.
build() {
  local target=$root/app/$1/target/launcher
  is_stale "$target/built" || return 0
  mkdir -p "$target" "$root/target"
  (
    # Two calls at once would build over each other.
    if command -v flock >/dev/null; then flock 9; fi
    is_stale "$target/built" || exit 0
    command -v mvn >/dev/null || { echo "Cotejo needs Java 17 and Maven to build itself." >&2; exit 1; }
    echo "Building Cotejo..." >&2
    touch "$target/building"
    rm -rf "$target/lib" "$target"/classes.{jsa,stamp}
    cd "$root" && mvn -B -q -Dlauncher -pl "app/$1" -am package >"$target/build.log" 2>&1 </dev/null ||
      { cat "$target/build.log" >&2; exit 1; }
    mv "$target/building" "$target/built"
  ) 9>"$root/target/build.lock"
}

# With this, a run that finds no archive of classes for its build has one made in the background.
rehearsal=-Dcotejo.rehearsal=cotejo.desktop.Rehearsal

# launch [OPTION...] -jar|-cp ...: the user's own options come last, and so prevail.
launch() {
  # What outlives one collection is nearly all rows and results, so copying it again is waste. Loading the window would force a full one.
  local options=(-XX:InitialRAMPercentage=8 -XX:MaxRAMPercentage=60 -XX:MaxTenuringThreshold=0 -XX:MetaspaceSize=128m)
  # Java refuses to start with two collectors.
  [[ ${COTEJO_JAVA_OPTS:-} == *-XX:+Use*GC* ]] || options+=(-XX:+UseParallelGC)
  while [[ $1 == -[XD]* ]]; do
    options+=("$1")
    shift
  done
  # shellcheck disable=SC2086 # COTEJO_JAVA_OPTS holds several options.
  exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" "${options[@]}" ${COTEJO_JAVA_OPTS:-} "$@"
}
