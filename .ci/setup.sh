# Shared by ./speak, ./test and .ci/run, which set $root to the project's folder first.

# apt_install PACKAGE...: needs root, or sudo under CI. Fails quietly where that is not to be had.
apt_install() {
    command -v apt-get >/dev/null || return 1
    if [ "$(id -u)" = 0 ]; then as_root=env
    elif [ "${CI:-}" = true ] && command -v sudo >/dev/null; then as_root="sudo env"
    else return 1
    fi
    echo "Installing $*" >&2
    $as_root apt-get -qq update >&2
    $as_root DEBIAN_FRONTEND=noninteractive apt-get -qq install -y --no-install-recommends "$@" >/dev/null
}

find_python() {
    for python in ${PYTHON:-python3 python python3.14 python3.13 python3.12 python3.11}; do
        "$python" -c '
import ensurepip, os, sys, sysconfig
sys.exit(sys.version_info < (3, 11) or not os.path.exists(sysconfig.get_path("include") + "/Python.h"))
' 2>/dev/null && return
    done
    return 1
}

fail() {
    echo "$1" >&2
    exit 2
}

# set_up [EXTRA]: makes .venv, builds Rulsys in it unless it is up to date, and puts it first on PATH.
set_up() {
    venv=$root/.venv
    state=$(cd "$root" && pwd && cat pyproject.toml setup.py ext/*/* | cksum)
    stamp=$venv/built-${1:-plain}
    if [ "$(cat "$stamp" 2>/dev/null)" != "$state" ]; then
        command -v "${CXX:-c++}" >/dev/null || apt_install g++ ||
            fail "Rulsys needs a C++ compiler: 'apt install g++', or 'xcode-select --install' on macOS."
        find_python || { apt_install python3 python3-venv python3-dev && find_python; } ||
            fail "Rulsys needs Python 3.11 or later, with venv and headers: 'apt install python3-venv python3-dev'."
        echo "Building Rulsys in .venv. This takes a minute or two, and only the first time." >&2
        "$venv/bin/python" -m pip --version >/dev/null 2>&1 || "$python" -m venv --clear "$venv"
        rm -f "$venv"/built-*
        (cd "$root" && "$venv/bin/python" -m pip install -q -e ".${1:+[$1]}" >&2 </dev/null)
        "$venv/bin/python" -m compileall -q "$root/rulsys" >&2
        echo "$state" >"$stamp"
        echo "$state" >"$venv/built-plain"
    fi
    PATH=$venv/bin:$PATH
}
