#!/bin/sh
# Installs the system packages that the tests need, if they are missing. vkfarm itself needs only a C
# compiler, for exec and watch.
set -eu

installed() {
  [ "$(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null)" = installed ]
}

missing=
# Two real Vulkan drivers and their loader. The variables name manifests that were installed in another way.
if [ -z "${LAVAPIPE_ICD:-}" ]; then
  installed libvulkan1 || missing="$missing libvulkan1"
  installed mesa-vulkan-drivers || missing="$missing mesa-vulkan-drivers"
fi
[ -n "${SWIFTSHADER_ICD:-}" ] || installed chromium || missing="$missing chromium"
# To build, run and check the C programs that exec and watch are tested on.
for package in libc6-dev libvulkan-dev vulkan-validationlayers; do
  installed $package || missing="$missing $package"
done
for each in cc:gcc clang-format:clang-format glslangValidator:glslang-tools vkcube:vulkan-tools xvfb-run:xvfb xauth:xauth; do
  command -v "${each%:*}" >/dev/null || missing="$missing ${each#*:}"
done
command -v openssl >/dev/null || missing="$missing openssl"
command -v redis-server >/dev/null || missing="$missing redis-server"

# Vendors' drivers go into a folder of their own, and leave the system's Mesa alone.
unpack_mesa() {
  node "${0%/*}/mesa/root.js" || {
    echo "bootstrap: Debian 13's Mesa could not be unpacked. See docs/setup.md." >&2
    exit 3
  }
}

if [ -z "$missing" ]; then
  unpack_mesa
  echo 'bootstrap: nothing to install'
  exit 0
fi

fail() {
  echo "bootstrap: the tests need$missing. $1" >&2
  exit 3
}

command -v apt-get >/dev/null ||
  fail 'This script installs with apt-get only: use your own package manager, and see docs/setup.md.'

sudo=
if [ "$(id -u)" -ne 0 ]; then
  command -v sudo >/dev/null || fail "As root, run: apt-get install$missing"
  sudo=sudo
fi

echo "bootstrap: ${sudo:+sudo }apt-get install$missing"
# One dead source fails the update, though the others may well have the packages.
$sudo apt-get update -qq || echo 'bootstrap: apt-get update failed; trying the package lists at hand' >&2
# $missing is split into words on purpose.
$sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing ||
  fail 'apt-get could not install that.'
unpack_mesa
