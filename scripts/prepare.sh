# Sourced by the launcher when its jar or its class-data archive is out of date.
# Each file is made under another name and then renamed, so a run that is under way keeps what it has.

build() {
  local built=$root/cli/target/workbench.jar tree=$root
  if ! is_current "$built"; then
    if ! command -v mvn >/dev/null; then
      echo "error: cannot find Maven (mvn), which builds the workbench" >&2
      exit 1
    fi
    echo "Building the workbench..." >&2
    if [[ ! -w $root ]]; then
      tree=$home/tree
      rm -rf "$tree"
      cp -R "$root" "$tree"
      chmod -R u+w "$tree"
    fi
    # Maven's output is shown only if it fails.
    if ! (cd "$tree" && mvn -q -B -Dquick -pl cli -am package) </dev/null >"$home/build.log" 2>&1; then
      cat "$home/build.log" >&2
      echo "error: the build failed" >&2
      exit 1
    fi
    built=$tree/cli/target/quick/workbench.jar
  fi
  cp "$built" "$jar.new"
  mv "$jar.new" "$jar"
}

# Makes the archive $1, without the classes that match $2, for the class path that the other arguments give. If that or
# a trial of it fails, the archive is left empty, and Java only starts more slowly.
dump_archive() {
  local made=$1 unwanted=$2 scratch=$home/training${1##*.jsa}
  shift 2
  mkdir -p "$scratch"
  (
    # The archive is kept for later runs, so the options of this one must not shape it.
    unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
    cd "$root" &&
      "$java" -Xshare:off -XX:DumpLoadedClassList="$scratch/classes" "$@" workbench.cli.ClassListTraining "$scratch" &&
      grep -Ev "$unwanted" "$scratch/classes" >"$scratch/wanted" &&
      "$java" -Xshare:dump -XX:SharedClassListFile="$scratch/wanted" -XX:SharedArchiveFile="$made.new" "$@" &&
      "$java" -XX:SharedArchiveFile="$made.new" "$@" workbench.cli.Main run --engine jvm --lang lisp <<<'(printi 1)'
  ) </dev/null >"$scratch/archive.log" 2>&1 || { rm -f "$made.new" && : >"$made.new"; }
}

# This is also the first time that a Java is run.
make_archive() {
  rm -rf "$home"/training*/machines "$archive.machines"
  # ASM and picocli are compiled for Java 5. Java 17 archives such a class wrongly if it is on the boot class path.
  # LineNumbers extends one of them, and would bring it in.
  dump_archive "$archive.boot" 'org/objectweb/|picocli/|/LineNumbers( |$)' -Xbootclasspath/a:"$jar" -cp "$jar" &
  dump_archive "$archive" '^$' -cp "$jar"
  wait $!
  if grep -q UnsupportedClassVersionError "$home/training/archive.log"; then
    echo "error: $java is too old; install Java 17 or later, or point JAVA_HOME at it" >&2
    exit 1
  fi
  mv -f "$archive.boot.new" "$archive.boot"
  mv -f "$archive.new" "$archive"
  [[ ! -s $archive ]] || mv "$home/training/machines" "$archive.machines"
  rm -f "$archive.java"
  ln -s "$(realpath "$java" 2>/dev/null || echo "$java")" "$archive.java"
  touch -r "$jar" "$archive.time"
}

if mkdir -p "$home" 2>/dev/null && [[ -w $home ]]; then
  (
    # Two first launches at once take turns, and the second finds nothing left to do.
    if command -v flock >/dev/null; then
      flock 9
    else
      until ln -s $$ "$home/turn" 2>/dev/null; do
        kill -0 "$(readlink "$home/turn")" 2>/dev/null || rm -f "$home/turn"
        sleep 1
      done
      trap 'rm -f "$home/turn"' EXIT
    fi
    is_current "$jar" || build
    has_archive || make_archive
  ) 9>"$home/lock"
elif [[ ! -f $jar ]]; then
  echo "error: cannot build the workbench: $home is not writable" >&2
  exit 1
fi
