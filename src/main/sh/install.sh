#!/bin/sh
# Installs chargecalc, its man pages and its completions under a prefix: install.sh [PREFIX]. The default is ~/.local.
set -eu

case ${1:-} in
    -*) echo "Usage: install.sh [PREFIX]    The default is ~/.local." >&2 && exit 2 ;;
esac
prefix=${1:-$HOME/.local}
from=$(CDPATH='' cd -P -- "$(dirname -- "$0")" && pwd)

# In a clone, as opposed to the release archive, there is a build to do first.
if [ ! -d "$from/lib" ]; then
    (cd "$from/../../.." && mvn -q -DskipTests package)
    from=$from/../../../target/release
fi

# Renaming leaves the old file to any run that has it open.
put() {
    mkdir -p "$prefix/${3%/*}"
    cp "$from/$2" "$prefix/$3.new"
    chmod "$1" "$prefix/$3.new"
    mv -f "$prefix/$3.new" "$prefix/$3"
}

put 644 lib/chargecalc/chargecalc.jar lib/chargecalc/chargecalc.jar
if [ -d "$from/lib/chargecalc/runtime" ]; then
    runtime=$prefix/lib/chargecalc/runtime
    rm -rf "$runtime.new"
    cp -R "$from/lib/chargecalc/runtime" "$runtime.new"
    rm -rf "$runtime"
    mv "$runtime.new" "$runtime"
fi
put 755 bin/chargecalc bin/chargecalc
for page in "$from"/man/*; do
    put 644 "man/${page##*/}" "share/man/man${page##*.}/${page##*/}"
done
put 644 completions/chargecalc.bash share/bash-completion/completions/chargecalc
put 644 completions/_chargecalc share/zsh/site-functions/_chargecalc
put 644 completions/chargecalc.fish share/fish/vendor_completions.d/chargecalc.fish

echo "Installed $prefix/bin/chargecalc"
case :$PATH: in
    *:"$prefix/bin":*) ;;
    *) echo "Add $prefix/bin to your PATH." ;;
esac
