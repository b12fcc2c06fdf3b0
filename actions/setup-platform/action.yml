# Generated from the step's definition by "npm run generate".
name: Set up platform
description: Say what machine this is, stop on an unsupported one, and set variables for each platform.
branding:
  icon: cpu
  color: blue
inputs:
  supported:
    description: The platforms that may go on, such as `linux, macos-arm64, !musl`. Any other fails at once.
    required: false
  set-env:
    description: 'Variables for later steps, as YAML: a selector, then its variables. A later match overrides an earlier one.'
    required: false
  export:
    description: Also export each fact, as `PLATFORM_OS`, `PLATFORM_ARCH` and so on.
    required: false
    default: 'false'
  root:
    description: Read the distro, libc and architecture of this unpacked image or sysroot, in place of this machine's. Nothing in it is run.
    required: false
  config:
    description: The config to read, in place of the nearest `ci-tools.yml`.
    required: false
  working-directory:
    description: The folder to work in. Other paths are relative to it.
    required: false
outputs:
  os:
    description: '`linux`, `macos`, `windows`, `freebsd`, `openbsd`, `netbsd`, `solaris` or `aix`.'
  arch:
    description: "The userland's architecture: `x64`, `arm64`, `x86`, `arm`, `ppc64le`, `s390x`, `riscv64` and so on."
  host-arch:
    description: The hardware's architecture.
  id:
    description: The OS and architecture, as in `linux-x64`.
  os-version:
    description: The product's version on macOS (`15.2`) and Windows (`11`, or `2022` for Server); elsewhere the kernel's.
  distro:
    description: os-release's `ID`, in lower case.
  distro-version:
    description: os-release's `VERSION_ID`; empty on most rolling distros.
  distro-family:
    description: '`debian`, `rhel`, `suse`, `arch`, `alpine`, `gentoo`, or what the distro says it is like.'
  libc:
    description: '`glibc` or `musl`.'
  libc-version:
    description: The C library's version.
  triple:
    description: Rust's name for this platform.
  goos:
    description: Go's name for this OS.
  goarch:
    description: Go's name for this architecture.
  exe-suffix:
    description: '`.exe` on Windows, otherwise empty.'
  shared-lib-suffix:
    description: '`.so`, `.dylib` or `.dll`.'
  package-manager:
    description: '`apt`, `dnf`, `yum`, `apk`, `pacman`, `zypper`, `brew`, `choco`, `winget` and so on.'
  cpus:
    description: The CPUs that this process may use, cgroup limits included.
  memory-mb:
    description: The memory that this process may use, in MiB, cgroup limits included.
  emulated:
    description: '`true` under Rosetta, qemu or Windows on ARM emulation.'
  container:
    description: '`true` inside a container.'
  wsl:
    description: '`true` under the Windows Subsystem for Linux.'
  posix-layer:
    description: '`git-bash`, `msys2` or `cygwin`, when started from one on Windows.'
  ci:
    description: '`true` in a CI job.'
  cache-key:
    description: Differs wherever binaries would be incompatible; stable across reboots and kernel updates.
  json:
    description: All of it as one JSON document.
runs:
  using: node24
  main: dist/index.js
