#!/usr/bin/env bash
# Installs both programs outside the checkout, from the output of `cargo package` and from git, and has each pair
# certify and check the group of order 1000. wedcheck is installed first, and alone.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export CARGO_TARGET_DIR=$work/target
cd "$work"

cargo package --manifest-path "$root/Cargo.toml" --quiet --no-verify -p wedcheck -p wedcert
for crate in target/package/*.crate; do tar xzf "$crate"; done
cargo install --quiet --root packaged --path wedcheck-*/
cargo install --quiet --root packaged --path wedcert-*/ --config "patch.crates-io.wedcheck.path='$(echo "$work"/wedcheck-*)'"

cargo install --quiet --locked --root cloned --git "file://$root" wedcheck
cargo install --quiet --locked --root cloned --git "file://$root" wedcert

for installed in packaged cloned; do
  "$installed/bin/wedcert" certify 'SmallGroup(1000,92)' -o "$installed.cert" > /dev/null
  "$installed/bin/wedcheck" "$installed.cert" --require witnesses,primitive,finite-index | sed -n 1p
done
cmp packaged.cert cloned.cert
