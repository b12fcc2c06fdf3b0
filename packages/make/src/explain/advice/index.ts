import { staleAutotools } from './autotools';
import type { Diagnosis } from './case';
import { failedCheck, noOutput } from './checks';
import { lastWords, ownMessage } from './last-words';
import { brokenProgram, deniedProgram, missingProgram, missingSharedLibrary, status127 } from './programs';
import { bashism, foreignMake, splitBlock } from './shells';
import { killed, timedOut } from './signals';
import { failedFlags, missingPkgConfig, spoiltInput } from './upstream';
import { emptyProgram, emptyShell, missingShell } from './variables';

/** What can be told of a failed recipe beyond its tools' messages. The first that applies has it. */
export const DIAGNOSES: readonly Diagnosis[] = [
  // Causes that only look like a missing program
  emptyShell,
  missingShell,
  emptyProgram,
  bashism,
  staleAutotools,
  brokenProgram,

  deniedProgram,
  missingSharedLibrary,
  missingProgram,
  failedCheck,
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
  noOutput,
];
