#!/usr/bin/env bash
# Gradescope runs this once, on Ubuntu. It installs Java and the programs that the assignment's commands name.
# Add anything else that students' builds need at the end.
set -euo pipefail

here=$(cd "$(dirname "$0")" && pwd)
jar=$here/workbench.jar
[[ -f $jar ]] || jar=$here/source/workbench.jar
[[ -f $jar ]] || jar=/autograder/source/workbench.jar

read -r -a needs <<<"@NEEDS@"
packages=()
java -jar "$jar" --version >/dev/null 2>&1 || packages+=(openjdk-17-jre-headless)
for need in "${needs[@]}"; do
  command -v "${need%:*}" >/dev/null || packages+=("${need#*:}")
done
if ((${#packages[@]})); then
  apt-get update
  DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "${packages[@]}"
fi

# If Java is still missing or too old, the autograder's build fails now, and not a student's run later.
java -jar "$jar" --version
