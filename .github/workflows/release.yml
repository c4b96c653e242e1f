# Untested: it has never run, and neither have the msi and dmg builds that it calls.
name: release
on:
  push:
    tags: ["v*"]
  workflow_dispatch:

jobs:
  package:
    strategy:
      fail-fast: false
      matrix:
        include:
          - {os: ubuntu-22.04, package: deb}
          - {os: windows-2022, package: windows-zip}
          - {os: windows-2022, package: msi}
          - {os: macos-14, package: dmg}
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17, cache: maven}
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y xvfb libgtk-3-0 dpkg-dev && mvn -B -ntp verify
      - run: installers/build ${{ matrix.package }}
      - if: matrix.package == 'deb'
        run: sudo apt-get install -y ./target/installers/*.deb && installers/smoke /usr/bin/cotejo
      - if: matrix.package == 'windows-zip'
        run: COTEJO_PROBE=tour target/installers/windows/Cotejo/cotejo-consola.cmd
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.package }}
          path: |
            target/installers/*.deb
            target/installers/*.zip
            target/installers/*.msi
            target/installers/*.dmg

  draft:
    needs: package
    if: startsWith(github.ref, 'refs/tags/')
    runs-on: ubuntu-22.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with: {path: packages, merge-multiple: true}
      - run: gh release create "$GITHUB_REF_NAME" packages/* --draft --repo "$GITHUB_REPOSITORY"
        env:
          GH_TOKEN: ${{ github.token }}
