name: Test and package

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  build:
    name: ${{ matrix.task }} on ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-2025, macos-15]
        task: [test, package]
    runs-on: ${{ matrix.os }}
    # A .deb needs a C library as new as the one that it was built on.
    container: ${{ matrix.os == 'ubuntu-24.04' && matrix.task == 'package' && 'rust:1.95-bookworm' || '' }}
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      - name: Install Rust
        run: rustup toolchain install 1.95.0 --profile minimal --component clippy --component rustfmt --no-self-update
      - name: Choose it
        run: rustup override set 1.95.0
      - uses: Swatinem/rust-cache@v2
        with:
          key: ${{ matrix.task }}
      - run: cargo xtask ${{ matrix.task }}
      - name: Keep the installer
        if: matrix.task == 'package'
        uses: actions/upload-artifact@v4
        with:
          name: ringside-${{ runner.os }}-${{ runner.arch }}
          if-no-files-found: error
          path: |
            target/release/bundle/deb/*.deb
            target/release/bundle/nsis/*.exe
            target/release/bundle/dmg/*.dmg
      - name: Keep the pictures of failed window tests
        if: failure() && matrix.task == 'test'
        uses: actions/upload-artifact@v4
        with:
          name: window-failures-${{ runner.os }}
          if-no-files-found: ignore
          path: target/debug/window-failures
