#!/bin/sh
# Builds the checkout named by $1 for ./towerlog, and prints the build's folder in target/launcher.
#
# Each build is made from a copy of the sources, in a new folder, and is never changed afterwards.
# So it disturbs neither a running server nor another Maven, and a deleted file leaves no trace.
set -eu
cd "$1"
builds=$PWD/target/launcher

fail() {
  echo "$1" >&2
  exit 1
}

sources() {
  find pom.xml .mvn ./*/pom.xml ./*/src/main -type f "$@"
}

fingerprint() {
  sources -exec cksum {} + | LC_ALL=C sort | cksum
}

is_current() {
  [ -f "$builds/current" ] && read -r build built_from <"$builds/current" &&
    [ -x "$builds/$build/bin/towerlog" ] && [ "$built_from" = "$sum" ]
}

maven() {
  (cd "$work" && mvn -q -B -Dstyle.color=never -Dquick -DskipTests -Dmaven.test.skip \
    -Dimage.format=dir -pl '!test-support' "$@" package) >"$work/log" 2>&1 9>&-
}

# Builds that are not new, and that no process names, have no more use.
remove_old_builds() {
  processes=$(ps -A -ww -o args= 2>/dev/null) || return 0
  find "$builds" -mindepth 1 -maxdepth 1 -mmin +10 ! -name current ! -name lock |
    while IFS= read -r old; do
      case "$processes ${build-}" in
        *"${old##*/}"*) ;;
        *) rm -rf "$old" ;;
      esac
    done
}

if ! { mkdir -p "$builds" && [ -w "$builds" ]; } 2>/dev/null; then
  sum=$(fingerprint)
  is_current || fail "Towerlog must be built, but $builds cannot be written."
  echo "$build"
  exit
fi

# The lock saves work when several start at once. Without flock, each makes a build of its own.
exec 9>"$builds/lock"
if command -v flock >/dev/null; then
  flock 9 || true
fi

work=$(mktemp -d "$builds/work.XXXXXX")
trap 'rm -rf "$work"' EXIT
trap 'exit 1' HUP INT TERM
: >"$work/started"
sum=$(fingerprint)

if ! is_current; then
  command -v mvn >/dev/null || fail "Building Towerlog needs Maven 3.8 and a JDK, 17 or later."
  echo "Building Towerlog; this takes about a minute." >&2
  [ "$(locale charmap 2>&1)" = UTF-8 ] || export LC_ALL=C.UTF-8
  sources | tar -cf - -T - | tar -xf - -C "$work"
  # The network is asked only for what is missing.
  if ! maven --offline && ! { grep -q 'offline mode' "$work/log" && maven; }; then
    sed "s|/target/launcher/${work##*/}||g" "$work/log" >&2
    fail "Towerlog could not be built."
  fi
  remove_old_builds
  build=build.${work##*.}
  mv "$work"/deploy/target/towerlog-*/towerlog-* "$builds/$build"
  # The first start prepares the class-data archive.
  "$builds/$build/bin/towerlog" --version >/dev/null 9>&-
fi

# The stamp is as old as the fingerprint, so a source saved during the build counts as touched.
echo "$build $sum" >"$work/current"
touch -r "$work/started" "$work/current"
mv "$work/current" "$builds/current"
echo "$build"
