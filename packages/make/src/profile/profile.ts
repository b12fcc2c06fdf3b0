/** One entry of the JSON document's `profile.targets`: a stretch of time in which one recipe ran. */
export interface ProfiledTarget {
  /** As its make calls it; null when that cannot be told for sure. */
  readonly target: string | null;
  /** Where that make worked, seen from the first one's folder. */
  readonly directory: string;
  /** The recipe's longest command, with secrets hidden. */
  readonly command: string;
  readonly startMs: number;
  readonly durationMs: number;
  readonly peakMemoryMb: number;
  /** It was still running when the build was stopped. */
  readonly unfinished: boolean;
}

/** The whole build at one moment. */
export interface Usage {
  readonly atMs: number;
  readonly memoryMb: number;
  /** Used since the start. */
  readonly cpuMs: number | null;
}

/** Where the time and memory of a build's last attempt went. */
export interface Profile {
  readonly available: true;
  readonly durationMs: number;
  /** In the order in which they started. */
  readonly targets: readonly ProfiledTarget[];
  readonly usage: readonly Usage[];
  /** Whether make was asked to run several recipes at once. */
  readonly parallel: boolean;
  readonly cpus: number;
  /** Null where it cannot be measured. */
  readonly cpuMs: number | null;
  readonly peakMemoryMb: number;
  readonly memoryLimitMb: number | null;
}

export interface NoProfile {
  readonly available: false;
}
