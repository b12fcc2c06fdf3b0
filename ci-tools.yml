# What developing this repository needs. The tests that use an optional tool are skipped without it.
supported: [linux, macos, windows]
tools:
  node: '>=20'
  git: '>=2.30'
  make: { version: '>=3.81', names: [make, gmake, mingw32-make] }
  gcc: { optional: true, platforms: [linux] }
  bmake: { optional: true, platforms: [linux] }
