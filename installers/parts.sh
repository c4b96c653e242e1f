# What every package holds. Sourced by build.

fail() {
  echo "$1" >&2
  exit 1
}

case $(uname -s) in
  Linux) host=linux ;;
  Darwin) host=mac ;;
  *) host=windows ;;
esac
jdk=${JAVA_HOME:-$(java -XshowSettings:properties -version 2>&1 | tr -d '\r' | sed -n 's/ *java.home = //p')}
version=$(sed -n 's|^  <version>\(.*\)</version>|\1|p' "$root/pom.xml")
modules=java.base,java.desktop,java.logging,java.management,java.naming,java.sql,java.xml
modules+=,jdk.charsets,jdk.localedata,jdk.unsupported

# assemble PLATFORM FOLDER: fills FOLDER with app, runtime, samples and licences.
assemble() {
  local platform=$1 folder=$2 jmods=$jdk/jmods built=$root/app/desktop/target/launcher
  if [ "$platform" != "$host" ]; then
    built=$root/app/desktop/target/$platform
    jmods=${WINDOWS_JDK:-}/jmods
    [ -f "$jmods/java.base.jmod" ] || fail "Set WINDOWS_JDK to an unpacked Windows JDK of the same version as $jdk."
  fi
  compile "$platform"
  rm -rf "$folder"
  mkdir -p "$folder"/{app,samples}
  cp -R "$built/cotejo.jar" "$built/lib" "$folder/app"
  cp "$root"/sample-workbooks/* "$folder/samples"
  collect_licences "$folder" "$built/THIRD-PARTY.txt"
  keep_own_natives "$platform" "$folder/app/lib"
  # With bin/java, which the solver's process is started by.
  "$jdk/bin/jlink" --module-path "$jmods" --add-modules "$modules" --include-locales=es,en \
    --strip-java-debug-attributes --no-header-files --no-man-pages --output "$folder/runtime"
  list_classes "$platform" "$folder"
}

# The host's own jar is always built, since list_classes runs it.
compile() {
  local other=()
  build desktop
  if [ "$1" != "$host" ]; then
    other=(-Dlauncher.folder="$1" -Djavafx.platform=win -Pwindows)
    rm -rf "$root/app/desktop/target/$1/lib"
  fi
  mkdir -p "$out"
  (cd "$root" && mvn -B -Dlauncher -Plicences ${other[@]+"${other[@]}"} -pl app/desktop -am package) \
    >"$out/maven.log" 2>&1 </dev/null || fail "$(grep ERROR "$out/maven.log")"
}

collect_licences() {
  local licences=$1/licences jar entries
  mkdir "$licences"
  cp "$here/NOTICE.txt" "$2" "$licences"
  cp "$root/resources/fonts/OFL.txt" "$licences/Liberation-OFL.txt"
  for jar in "$1"/app/lib/*.jar; do
    entries=$(unzip -Z1 "$jar" | grep -iE '(licen[cs]e|notice)[^/]*$' | grep -vE '\.(class|xsb)$') || continue
    # shellcheck disable=SC2086 # One word for each entry.
    unzip -qjo "$jar" $entries -d "$licences/$(basename "$jar" .jar)"
  done
}

# JNA carries a library for every platform there is.
keep_own_natives() {
  local jar scratch own
  case $1 in linux) own=linux-x86-64 ;; windows) own=win32-x86-64 ;; mac) own=darwin-aarch64 ;; esac
  jar=$(ls "$2"/jna-*.jar)
  scratch=$(mktemp -d)
  unzip -q "$jar" -d "$scratch"
  find "$scratch" -name '*jnidispatch*' ! -path "*/$own/*" -delete
  rm "$jar"
  "$jdk/bin/jar" --create --no-manifest --file "$jar" -C "$scratch" .
  rm -rf "$scratch"
  if [ "$1" = linux ]; then
    # Beside its jar, JavaFX loads them without first copying them to the user's folder. GL stays optional.
    unzip -qj "$2"/javafx-graphics-*-linux.jar '*.so' -x '*es2*' -d "$2"
  fi
}

# The classes worth sharing are those that a window and the everyday commands load.
list_classes() {
  local app=$2/app jar=$2/app/cotejo.jar scratch screen=()
  [ "$1" = "$host" ] || jar=$root/app/desktop/target/launcher/cotejo.jar
  if [ "$host" = linux ] && command -v xvfb-run >/dev/null; then screen=(xvfb-run -a); fi
  scratch=$(mktemp -d)
  COTEJO_PROBE=window ${screen[@]+"${screen[@]}"} "$jdk/bin/java" -XX:DumpLoadedClassList="$scratch/window.lst" -jar "$jar" >/dev/null 2>&1 ||
    echo "No window could be opened here, so this package will start more slowly. Install xvfb and libgtk-3-0." >&2
  "$jdk/bin/java" -XX:DumpLoadedClassList="$scratch/commands.lst" -cp "$jar" cotejo.desktop.Rehearsal
  cat "$scratch"/*.lst | sed 's/ id: [0-9]*//' | awk '!seen[$0]++' >"$app/classes.lst"
  rm -rf "$scratch"
}
