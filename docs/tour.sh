#!/bin/sh
# Builds linelore, makes a small repository in a temporary folder, and traces it offline.
set -eu

linelore=$(cd "$(dirname "$0")/.." && pwd)/linelore
"$linelore" --version

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1 LINELORE_OFFLINE=1 LINELORE_CACHE_DIR="$scratch/cache"
export GIT_AUTHOR_NAME=Dev GIT_AUTHOR_EMAIL=dev@example.com GIT_COMMITTER_NAME=Dev GIT_COMMITTER_EMAIL=dev@example.com
unset GIT_DIR GIT_WORK_TREE GIT_INDEX_FILE

on() { export GIT_AUTHOR_DATE="$1T12:00:00Z" GIT_COMMITTER_DATE="$1T12:00:00Z"; }
commit() { git add -A && git commit -q -m "$1"; }
show() {
  printf '\n== %s\n\n$ linelore %s\n' "$1" "$2"
  # shellcheck disable=SC2086
  "$linelore" $2
}

git init -q "$scratch/shop"
cd "$scratch/shop"
git symbolic-ref HEAD refs/heads/main
git remote add origin https://github.com/acme/shop.git
mkdir src

on 2024-01-15
cat >src/cart.py <<'PY'
def total(price, count):
    return round_money(price, currency='EUR')
PY
commit "Start the shop"

on 2024-02-28
git checkout -q -b cart
cat >src/cart.py <<'PY'
def total(price, count):
    return round_money(price*count, currency='EUR')
PY
commit "Multiply by the count"
on 2024-03-01
git checkout -q main
git merge -q --no-ff cart -m "Merge pull request #12 from dev/cart" -m "Charge per item"

on 2024-04-10
cat >>src/cart.py <<'PY'


def shipping(weight):
    return 0 if weight < FREE_BELOW else FLAT_RATE
PY
commit "Ship light parcels free (#15)"

on 2024-05-02
cat >src/cart.py <<'PY'
def total(price, count):
    return round_money(price * count, currency="EUR")


def shipping(weight):
    return 0 if weight < FREE_BELOW else FLAT_RATE
PY
commit "Reformat with black (#18)"

show "A merged pull request, seen through a later reformat" "trace src/cart.py:2"
show "A squashed one" "trace src/cart.py:6"
show "A direct push has none, though a merge came after it" "trace src/cart.py:1"
show "All that happened to a line" "history src/cart.py -L 2"
show "The whole file" "blame src/cart.py"

printf '\nNow try it on your own code:\n\n    "%s" trace FILE:LINE\n' "$linelore"
