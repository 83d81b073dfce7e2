#!/bin/sh
# Builds linelore, makes a small repository in a temporary folder, and traces it offline.
set -eu

docs=$(cd "$(dirname "$0")" && pwd)
linelore=${docs%/*}/linelore
"$linelore" --version

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1 LINELORE_OFFLINE=1 LINELORE_CACHE_DIR="$scratch/cache"
unset GIT_DIR GIT_WORK_TREE GIT_INDEX_FILE
"$docs/sample.sh" "$scratch"
cd "$scratch/shop"

show() {
  printf '\n== %s\n\n$ linelore %s\n' "$1" "$2"
  # shellcheck disable=SC2086
  "$linelore" $2
}

show "A merged pull request, seen through a later reformat" "trace src/cart.py:2"
show "A squashed one" "trace src/cart.py:6"
show "A direct push has none, though a merge came after it" "trace src/cart.py:1"
show "All that happened to a line" "history src/cart.py -L 2"
show "The whole file" "blame src/cart.py"

printf '\nNow try it on your own code:\n\n    "%s" trace FILE:LINE\n' "$linelore"
