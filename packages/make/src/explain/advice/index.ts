import { staleAutotools } from './autotools';
import type { Diagnosis } from './case';
import { silentCheck } from './checks';
import { lastWords, ownMessage } from './last-words';
import { brokenProgram, deniedProgram, missingProgram, missingSharedLibrary, status127 } from './programs';
import { bashism, foreignMake, splitBlock } from './shells';
import { killed, timedOut } from './signals';
import { failedFlags, missingPkgConfig, spoiltInput } from './upstream';
import { emptyProgram, emptyShell } from './variables';

/** What can be told of a failed recipe beyond its tools' messages. The first that applies has it. */
export const DIAGNOSES: readonly Diagnosis[] = [
  // Causes that only look like a missing program
  emptyShell,
  emptyProgram,
  bashism,
  staleAutotools,
  brokenProgram,

  deniedProgram,
  missingSharedLibrary,
  missingProgram,
  status127,
  timedOut,
  killed,
  splitBlock,
  foreignMake,

  failedFlags,
  missingPkgConfig,
  spoiltInput,

  // For output that no format reads
  ownMessage,
  lastWords,
  silentCheck,
];
