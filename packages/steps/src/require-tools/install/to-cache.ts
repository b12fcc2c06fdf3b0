import { homeOf, type Installed, type Installer, type Site, type Wanted } from '@ci-tools/install';
import { attemptTo, type Installation } from './installation';
import type { Route } from './routes';

type FileRoute = Exclude<Route, { kind: 'system' }>;

const RELEASE_HINTS = {
  installed: 'That is the file that its release has for this machine. Name another with "asset" in ci-tools.yml.',
  failed: 'Try again if the cause will pass, or install it yourself.',
};
/** The usual hints would have the user install what we have just tried to. */
const HINTS = {
  download: {
    installed: 'It was just downloaded, so pin another file under "download" in ci-tools.yml.',
    failed: 'Try again if the cause will pass. Otherwise correct "download" in ci-tools.yml, or install it yourself.',
  },
  lock: RELEASE_HINTS,
  release: RELEASE_HINTS,
};

/** Downloads a tool into the cache. */
export async function toCache(route: FileRoute, installer: Installer, site: Site): Promise<Installation> {
  const { name } = route.requirement;
  const { value: installed, problem } = await attemptTo(() => install(route, installer));
  if (!installed) return { name, method: route.kind, ok: false, message: problem, hint: HINTS[route.kind].failed };
  return inCache(route, installed, site);
}

export function inCache(route: FileRoute, installed: Installed, site: Site): Installation {
  const { version, folder } = installed;
  const { name } = route.requirement;
  const message = route.kind === 'download' ? `Downloaded ${name} ${version}.` : describe(route, installed, site);
  return { name, method: route.kind, ok: true, message, version, folder, hint: HINTS[route.kind].installed };
}

function install(route: FileRoute, installer: Installer): Promise<Installed> {
  switch (route.kind) {
    case 'download':
      return installer.download(route.tool, route.file, route.sha256);
    case 'lock':
      return installer.locked(route.wanted, route.version, route.file);
    case 'release':
      return installer.release(route.wanted);
  }
}

function describe({ kind, wanted }: { kind: string; wanted: Wanted }, installed: Installed, { lock }: Site): string {
  const tool = `${wanted.command} ${installed.version}`;
  const done = installed.downloaded ? `Installed ${tool} from ${homeOf(wanted.source)}` : `Took ${tool} from the cache`;
  if (!lock) return `${done}.`;
  return kind === 'lock' ? `${done}, as ${lock.name} says.` : `${done}. It is not in ${lock.name}: run "ci-tools pin".`;
}
