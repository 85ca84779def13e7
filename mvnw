#!/bin/sh
# Runs Maven 3.9 or later, which Tycho needs. An older Maven is used once, to fetch a newer one.
set -eu
version=3.9.16
home=${XDG_CACHE_HOME:-$HOME/.cache}/kerf/apache-maven-$version

# A build is over before the optimising compiler has paid for itself.
export MAVEN_OPTS="-XX:TieredStopAtLevel=1 ${MAVEN_OPTS:-}"
case "$MAVEN_OPTS ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" in
*GC*) ;;
*) MAVEN_OPTS="-XX:+UseParallelGC $MAVEN_OPTS" ;;
esac

if [ ! -x "$home/bin/mvn" ]; then
    if ! command -v mvn >/dev/null 2>&1; then
        echo "mvnw: Maven is not installed. Install it (Debian: apt install maven) and try again." >&2
        exit 2
    fi
    # Asked from the root folder, so that an old Maven does not load this project's extensions.
    case $(cd / && mvn --batch-mode --version 2>/dev/null) in
    *"Apache Maven 3.9."* | *"Apache Maven 3.1"[0-9].*) exec mvn "$@" ;;
    esac
    mkdir -p "$(dirname "$home")"
    scratch=$(mktemp -d "$home.XXXXXX")
    trap 'rm -rf "$scratch"' EXIT
    (cd "$scratch" && mvn --batch-mode --quiet org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
        -Dartifact="org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory="$scratch") >&2
    tar -xzf "$scratch/apache-maven-$version-bin.tar.gz" -C "$scratch"
    [ -d "$home" ] || mv "$scratch/apache-maven-$version" "$home"
    rm -rf "$scratch"
fi
exec "$home/bin/mvn" "$@"
