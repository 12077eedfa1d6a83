name: Packages

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  package:
    name: ${{ matrix.package }}
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 90
    strategy:
      fail-fast: false
      matrix:
        include:
          # The oldest system that the package is to run on.
          - { package: deb, runner: ubuntu-22.04 }
          - { package: windows, runner: windows-2022 }
          - { package: macos, runner: macos-15 }
          - { package: android, runner: ubuntu-24.04, target: aarch64-linux-android }
          - { package: ios, runner: macos-15, target: aarch64-apple-ios }
    defaults:
      run:
        shell: bash
    env:
      RUSTUP_TOOLCHAIN: '1.95'
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --no-self-update
      - if: matrix.target
        run: rustup target add ${{ matrix.target }}
      - if: matrix.package == 'android'
        uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
      - if: matrix.package == 'android'
        run: echo "NDK_HOME=$ANDROID_NDK_LATEST_HOME" >>"$GITHUB_ENV"
      - run: scripts/package ${{ matrix.package }}
      - uses: actions/upload-artifact@v4
        with:
          name: edgewise-${{ matrix.package }}
          path: target/packages/
          if-no-files-found: error
