# Every key of format 1.
supported: [linux, macos, windows-x64]
set-env:
  default: { FLAVOUR: plain, LEVEL: 3.10 }
  unix: { FLAVOUR: unix }
tools:
  alpha: '>=1.2'
  beta: { version: ^2, names: [beta2, beta], platforms: [unix] }
  gamma:
    version: 3.10
    probe: { args: [info], pattern: 'release (\S+)' }
    hint: See docs/setup.md
    packages: { apt: gamma-tools, dnf: gamma, apk: gamma, pacman: gamma, brew: gamma, choco: gamma, winget: Acme.Gamma }
  delta: { optional: true, packages: delta }
  epsilon: { platforms: [windows] }
  gen:
    version: ^1.4
    download:
      version: 1.4.2
      token-env: GEN_TOKEN
      unix:
        url: http://127.0.0.1:38471/gen-{version}.tar.gz
        sha256: "52ba5012efb78f4457822d9168f62d13cc7a1abac1071a4b6309646b4adf0267"
        bin: gen-{version}/bin
optional-tools: zeta
libraries:
  no-such-library: { version: '>=1', optional: true }
required-env: [DEPLOY_ENV]
version-files: auto
