import { config, list, text, toggle, workingDirectory } from '../inputs';

export const platformInputs = {
  supported: list(
    'SELECTORS',
    'The platforms that may go on, such as `linux, macos-arm64, !musl`. Any other fails at once.',
    (value) => [value],
  ),
  'set-env': list(
    'YAML',
    'Variables for later steps, as YAML: a selector, then its variables. A later match overrides an earlier one.',
    (value) => [value],
  ),
  export: toggle('Also export each fact, as `PLATFORM_OS`, `PLATFORM_ARCH` and so on.'),
  root: text(
    'DIR',
    "Read the distro, libc and architecture of this unpacked image or sysroot, in place of this machine's. Nothing in it is run.",
  ),
  config,
  'working-directory': workingDirectory,
};
