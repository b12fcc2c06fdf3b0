/** Says, before the tests start, which of them this machine will skip. */
export default function announce() {
  const { CI_TOOLS_TEST_WINDOWS_NODE, CI_TOOLS_TEST_ARM64_NODE, CI_TOOLS_TEST_APT } = process.env;
  const skipped = [
    !CI_TOOLS_TEST_WINDOWS_NODE && process.platform !== 'win32' && 'Windows under Wine',
    !CI_TOOLS_TEST_ARM64_NODE && 'arm64 under qemu',
    !CI_TOOLS_TEST_APT && 'real apt',
  ].filter(Boolean);
  if (skipped.length > 0)
    console.error(`\nSkipping the tests that are not set up here: ${skipped.join(', ')}. .ci/run sets them up.`);
}
