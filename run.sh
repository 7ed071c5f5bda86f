#!/bin/sh
# Builds s124 when a source has changed, and runs it with these arguments. With none, it runs the suite.
set -eu
# It may be started through a link, such as ~/bin/s124.
self=$(readlink -f -- "$0" 2>/dev/null) || self=$0
root=$(CDPATH='' cd -- "$(dirname -- "$self")" && pwd)
tool="$root/artifacts/s124/S124.Cli.dll"
stamp="$root/artifacts/s124.built"

if ! command -v dotnet >/dev/null 2>&1; then
  echo "run.sh: the .NET 10 SDK is needed, and 'dotnet' is not on the PATH." >&2
  exit 2
fi

changed() { (cd "$root" && find src features scenarios testdata ./*.props -newer "$stamp" 2>/dev/null | head -n 1); }
# Stdin and stdout may be carrying the adapter protocol, and no build server may hold on to them.
publish() { (cd "$root" && dotnet publish src/S124.Cli -o artifacts/s124 -v quiet -nologo -clp:ErrorsOnly -p:RunAnalyzers=false --disable-build-servers "$@") </dev/null >"$stamp.$$.log" 2>&1; }

if [ ! -f "$tool" ] || [ ! -f "$stamp" ] || [ -n "$(changed)" ]; then
  echo "Building s124..." >&2
  mkdir -p "$root/artifacts"
  touch "$stamp.$$"
  # Compiled ahead of time it starts much faster, but not every platform has that compiler.
  if ! publish --use-current-runtime --no-self-contained -p:ForPlatform=true && ! publish; then
    cat "$stamp.$$.log" >&2
    rm -f "$stamp.$$" "$stamp.$$.log"
    exit 2
  fi
  rm -f "$stamp.$$.log"
  mv "$stamp.$$" "$stamp"
fi

[ $# -gt 0 ] || set -- run
exec dotnet "$tool" "$@"
