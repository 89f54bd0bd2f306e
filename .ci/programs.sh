# Installs the programs that the tests drive. What the machine already has is left alone.

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# debian PACKAGE…
debian() {
  local package missing=()
  for package in "$@"; do
    [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] ||
      missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "${missing[@]}"
}

# conda PROGRAM: puts it on the PATH, from the conda-forge package of the same name.
conda() {
  command -v "$1" >/dev/null && return
  local prefix="${XDG_CACHE_HOME:-$HOME/.cache}/reelbook/$1"
  if [ ! -x "$prefix/bin/$1" ]; then
    if ! command -v micromamba >/dev/null; then
      echo "$1 is missing. Put it on the PATH, or install micromamba to get it from conda-forge." >&2
      return 1
    fi
    micromamba create --yes --quiet --prefix "$prefix" --override-channels -c conda-forge "$1"
  fi
  export PATH="$PATH:$prefix/bin"
}
