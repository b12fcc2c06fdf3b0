# Generated from the step's definition by "npm run generate".
name: Require tools
description: Check that every tool is there, runs and has the right version, and say why not and what to do.
branding:
  icon: check-circle
  color: green
inputs:
  tools:
    description: 'The tools that must be there, each with an optional range: `git make, node >=20 <25, gmake|make >=4`.'
    required: false
  optional-tools:
    description: Tools whose absence is only a warning.
    required: false
  libraries:
    description: Libraries by their pkg-config names, each with an optional range.
    required: false
  required-env:
    description: Variables that must be set and not empty. Their values are never shown.
    required: false
  version-files:
    description: Version files to check, such as `.nvmrc` and `go.mod`, or `auto` for all that are found.
    required: false
  discover:
    description: Also check what the repository's own files show that it needs. Only what it needs to build can fail.
    required: false
  config:
    description: The config to read, in place of the nearest `ci-tools.yml`.
    required: false
  install:
    description: "Install what is unmet: `download` (the config's files, the lock and releases), `system` (the package manager), `true` (both) or `false`."
    required: false
    default: 'false'
  token:
    description: The token for looking up releases in GitHub's API. Otherwise `GITHUB_TOKEN` or `GH_TOKEN`.
    required: false
    default: ${{ github.token }}
  timeout:
    description: How long one tool may take to say its version.
    required: false
    default: 10s
  fail-on-error:
    description: Fail when a requirement is not met. Bad input fails either way.
    required: false
    default: 'true'
  working-directory:
    description: The folder to work in. Other paths are relative to it.
    required: false
outputs:
  ok:
    description: '`true` if everything required is met.'
  missing:
    description: The names of the required things that are not met, separated by spaces.
  paths:
    description: A JSON object of each usable tool's path, by name.
  versions:
    description: A JSON object of each version that was read, by name.
  json:
    description: Every result, as one JSON document.
runs:
  using: node24
  main: dist/index.js
