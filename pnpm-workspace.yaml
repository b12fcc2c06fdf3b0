packages:
  - actions/*
  - packages/*

# These ship their binaries as optional dependencies and need no install script.
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - '@swc/core'
  - esbuild
  - unrs-resolver

# Marks the package free of side effects, so that the bundler drops its OIDC client. That client loads undici, which
# doubles an action's start-up.
patchedDependencies:
  '@actions/core': patches/@actions__core.patch
