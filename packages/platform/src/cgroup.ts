import { readSmallText, type Files } from '@ci-tools/process';

export interface Limits {
  /** May be a fraction. Infinity where there is no limit. */
  readonly cpus: number;
  readonly memoryBytes: number;
}

/** The tightest limits on this process, in cgroup v1 or v2. A parent's limit binds its children, so all are read. */
export function readCgroupLimits(files: Files): Limits {
  const memberships = (readSmallText(files, '/proc/self/cgroup') ?? '0::/').split('\n').map((line) => line.split(':'));
  const mounts = readMounts(files);
  const numbers = (path: string) => (readSmallText(files, path) ?? '').trim().split(' ').map(Number);
  // "max", -1 and an absent file all mean no limit.
  const least = (values: (number | undefined)[]) =>
    Math.min(...values.map((value = 0) => (value > 0 ? value : Infinity)));
  const ratio = ([quota = 0, period = 100_000]: (number | undefined)[]) => quota / period;

  /** Our group's folder and its ancestors. The empty controller is v2. */
  const folders = (controller: string): string[] => {
    const group = memberships
      .find(([, names]) => names?.split(',').includes(controller))
      ?.slice(2)
      .join(':');
    if (group === undefined) return [];
    const mount = mounts.find(({ controllers }) => controllers.includes(controller));
    const { root, point } = mount ?? { root: '/', point: `/sys/fs/cgroup${controller && `/${controller}`}` };
    // A container sees the host's path in /proc, but has only its own part mounted.
    const inside = `${group}/`.startsWith(`${root}/`) ? group.slice(root.length) : group;
    const parts = inside.split('/').filter((part) => part !== '' && part !== '..');
    return [point, ...parts.map((_, index) => [point, ...parts.slice(0, index + 1)].join('/'))];
  };

  const unified = folders('');
  return {
    cpus: least([
      ...unified.map((folder) => ratio(numbers(`${folder}/cpu.max`))),
      ...folders('cpu').map((folder) =>
        ratio([...numbers(`${folder}/cpu.cfs_quota_us`), ...numbers(`${folder}/cpu.cfs_period_us`)]),
      ),
    ]),
    memoryBytes: least([
      ...unified.map((folder) => numbers(`${folder}/memory.max`)[0]),
      ...folders('memory').map((folder) => numbers(`${folder}/memory.limit_in_bytes`)[0]),
    ]),
  };
}

function readMounts(files: Files): { root: string; point: string; controllers: string[] }[] {
  const table = files.read('/proc/self/mountinfo', 262_144)?.toString('utf8') ?? '';
  return table.split('\n').flatMap((line) => {
    if (!line.includes(' - cgroup')) return [];
    const [mount = '', source = ''] = line.split(' - ');
    const [, , , root = '/', point = ''] = mount.split(' ');
    const [type, , options = ''] = source.split(' ');
    return [{ root, point, controllers: type === 'cgroup2' ? [''] : options.split(',') }];
  });
}
