packages:
  - actions/*
  - packages/*

# These ship their binaries as optional dependencies and need no install script.
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - '@swc/core'
  - esbuild
  - unrs-resolver
