# Sourced by the launcher when its jar or its class-data archive is out of date.
# Each file is made under another name and then renamed, so a run that is under way keeps what it has.

build() {
  local built=$root/cli/target/workbench.jar
  if ! is_current "$built"; then
    built=$root/cli/target/quick/workbench.jar
    if ! command -v mvn >/dev/null; then
      echo "error: cannot find Maven (mvn), which builds the workbench" >&2
      exit 1
    fi
    echo "Building the workbench..." >&2
    # Maven's output is shown only if it fails.
    if ! (cd "$root" && mvn -q -B -Dquick -pl cli -am package) </dev/null >"$home/build.log" 2>&1; then
      cat "$home/build.log" >&2
      echo "error: the build failed" >&2
      exit 1
    fi
  fi
  cp "$built" "$jar.new"
  mv "$jar.new" "$jar"
}

# The archive holds the classes that some everyday commands load. Without one, Java only starts more slowly.
make_archive() {
  (
    cd "$root"
    "$java" -Xshare:off -XX:DumpLoadedClassList="$home/classes" -cp "$jar" workbench.cli.Rehearsal scripts/rehearsal.txt
    "$java" -Xshare:dump -XX:SharedClassListFile="$home/classes" -XX:SharedArchiveFile="$archive.new" -cp "$jar"
  ) </dev/null >"$home/archive.log" 2>&1 || : >"$archive.new"
  rm -f "$archive.for"
  ln -s "$(realpath "$java" 2>/dev/null || echo "$java")" "$archive.for"
  mv -f "$archive.new" "$archive"
}

if ! mkdir -p "$home" 2>/dev/null || [[ ! -w $home ]]; then
  if [[ ! -f $jar ]]; then
    echo "error: cannot build the workbench: $home is not writable" >&2
    exit 1
  fi
else
  (
    # Two first launches at once take turns, and the second finds nothing left to do.
    if command -v flock >/dev/null; then flock 9; fi
    is_current "$jar" || build
    has_archive || make_archive
  ) 9>"$home/lock"
fi
