#!/bin/sh
# Makes the small repository that the guide and the tour ask about, in DIR/shop.
# Its remote is a folder beside it, so nothing that you try there uses the network.
set -eu
[ $# = 1 ] || { echo "usage: $0 DIR" >&2 && exit 2; }
[ ! -e "$1/shop" ] || { echo "error: $1/shop exists already; name another folder" >&2 && exit 1; }

export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1
export GIT_AUTHOR_NAME=Dev GIT_AUTHOR_EMAIL=dev@example.com GIT_COMMITTER_NAME=Dev GIT_COMMITTER_EMAIL=dev@example.com
unset GIT_DIR GIT_WORK_TREE GIT_INDEX_FILE

on() { export GIT_AUTHOR_DATE="$1T12:00:00Z" GIT_COMMITTER_DATE="$1T12:00:00Z"; }
commit() { git add -A && git commit -q -m "$1"; }
squash() { GIT_COMMITTER_NAME=GitHub GIT_COMMITTER_EMAIL=noreply@github.com commit "$1"; }

git init -q --object-format=sha1 "$1/shop"
git init -q --object-format=sha1 --bare "$1/shop.git"
cd "$1/shop"
git symbolic-ref HEAD refs/heads/main
git remote add origin git@git.example.com:acme/shop.git
git config core.sshCommand 'git upload-pack ../shop.git #'
git config ssh.variant simple
git config linelore.prUrl 'https://git.example.com/acme/shop/pull/{number}'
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
commit "Multiply by the count

A cart with three of one item was charged for one.

Fixes #7
Reviewed-by: Reviewer <reviewer@example.com>"
on 2024-03-01
git checkout -q main
git merge -q --no-ff cart -m "Merge pull request #12 from dev/cart" -m "Charge per item"
git tag v1.0

on 2024-04-10
cat >>src/cart.py <<'PY'


def shipping(weight):
    return 0 if weight < FREE_BELOW else FLAT_RATE
PY
squash "Ship light parcels free (#15)"

on 2024-05-02
cat >src/cart.py <<'PY'
def total(price, count):
    return round_money(price * count, currency="EUR")


def shipping(weight):
    return 0 if weight < FREE_BELOW else FLAT_RATE
PY
squash "Reformat with black (#18)"

# A rebase leaves no number in the message. Only the forge's ref knows this pull request.
on 2024-06-03
git checkout -q -b tax v1.0
cat >src/tax.py <<'PY'
def with_tax(amount, country):
    return amount * (1 + RATES[country])
PY
commit "Add the tax of the buyer's country"
on 2024-06-04
git checkout -q main
git cherry-pick tax >/dev/null
git push -q ../shop.git main cart:refs/pull/12/head tax:refs/pull/21/head
git update-ref refs/remotes/origin/main main
git branch -q -D cart tax

git checkout -q -b discount
on 2024-07-01
cat >src/cart.py <<'PY'
def total(price, count):
    return round_money(discounted(price), currency="EUR")


def shipping(weight):
    return FLAT_RATE
PY
commit "Give discounts"
git checkout -q main
