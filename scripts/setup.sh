# Sourced by the other scripts: `set_up run`, `set_up test` or `set_up score` installs what that job needs.
# shellcheck shell=bash

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
target=${CARGO_TARGET_DIR:-$root/target}
export PATH="$root/.tools/node_modules/.bin:$PATH:$HOME/.cargo/bin"

run_packages=(build-essential pkg-config curl ca-certificates libwebkit2gtk-4.1-dev libgtk-3-dev libvulkan1
  mesa-vulkan-drivers fonts-noto-core fonts-noto-cjk fonts-noto-color-emoji adwaita-icon-theme)
test_packages=(git dbus xvfb xauth xdotool xclip openbox imagemagick poppler-utils)
score_packages=(python3-numpy python3-scipy python3-pil fonts-liberation librsvg2-bin graphviz)

fail() {
  printf '%s\n' "$@" >&2
  exit 1
}

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

apt_install() {
  local missing=() package
  for package in "$@"; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  [ ${#missing[@]} = 0 ] && return
  echo "Installing ${missing[*]}"
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

install_on_debian() {
  local packages=("${run_packages[@]}")
  [ "$1" = run ] || packages+=("${test_packages[@]}")
  [ "$1" != score ] || packages+=("${score_packages[@]}")
  command -v npm >/dev/null || packages+=(npm)
  apt_install "${packages[@]}"
  # The driver's package was renamed in later releases.
  [ "$1" = run ] || command -v WebKitWebDriver >/dev/null || apt_install webkit2gtk-driver || apt_install webkitgtk-webdriver
}

check_elsewhere() {
  local tools=(cc npm) tool
  [ "$(uname)" != Linux ] || tools+=(pkg-config)
  [ "$1" = run ] || tools+=(git dbus-daemon Xvfb xdotool xclip openbox import pdftoppm WebKitWebDriver)
  for tool in "${tools[@]}"; do
    command -v "$tool" >/dev/null || explain_packages "$tool"
  done
  [ "$(uname)" != Linux ] || pkg-config --exists webkit2gtk-4.1 || explain_packages "WebKitGTK 4.1"
}

explain_packages() {
  fail "$1 is missing. Install these, and run this again:" \
    "  Fedora:  dnf install gcc pkgconf npm webkit2gtk4.1-devel gtk3-devel mesa-vulkan-drivers google-noto-sans-cjk-fonts" \
    "           for the tests also: git dbus-daemon xorg-x11-server-Xvfb xdotool xclip openbox ImageMagick poppler-utils webkitgtk6.0" \
    "  Arch:    pacman -S base-devel npm webkit2gtk-4.1 gtk3 vulkan-swrast noto-fonts noto-fonts-cjk noto-fonts-emoji" \
    "           for the tests also: git xorg-server-xvfb xdotool xclip openbox imagemagick poppler webkitgtk-6.0" \
    "  macOS:   xcode-select --install, then brew install node" \
    "  Windows: the Visual Studio C++ build tools, WebView2 and Node.js" \
    "The window tests run on Linux only. Elsewhere, use: cargo test --workspace"
}

at_least() {
  [ "$(printf '%s\n' "$1" "$2" | sort -V | head -n 1)" = "$2" ]
}

ensure_rust() {
  local needed version
  needed=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' "$root/Cargo.toml")
  version=$(rustc --version 2>/dev/null | cut -d ' ' -f 2) || true
  if ! at_least "${version:-0}" "$needed"; then
    echo "Installing Rust $needed with rustup"
    command -v rustup >/dev/null ||
      curl --proto '=https' -sSf https://sh.rustup.rs | sh -s -- -y --no-modify-path --default-toolchain none
    rustup toolchain install "$needed" --profile default --no-self-update
    export RUSTUP_TOOLCHAIN=$needed PATH="$HOME/.cargo/bin:$PATH"
  fi
}

# Vite needs a newer Node.js than some releases of Debian and Ubuntu have, so one goes into the checkout, with
# an npm that does not depend on the system's.
ensure_node() {
  local version
  version=$(node --version | tr -d v)
  at_least "$version" 22.12 || { at_least "$version" 20.19 && ! at_least "$version" 21; } ||
    npm install --prefix "$root/.tools" --no-audit --no-fund node@22 npm@10
  hash -r
}

set_up() {
  if command -v apt-get >/dev/null; then install_on_debian "$1"; else check_elsewhere "$1"; fi
  ensure_rust
  ensure_node
}

# Every script builds the same way, so that no crate is compiled twice.
build() {
  (cd "$root" && cargo build --release --workspace --locked)
}
