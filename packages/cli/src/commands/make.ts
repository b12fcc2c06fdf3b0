import { makeRun } from '@ci-tools/steps';
import type { Command } from './command';

export const command: Command = {
  name: 'make',
  summary: makeRun.description,
  usage: '[TARGET...] [NAME=VALUE...] [-- MAKE-ARGUMENT...]',
  examples: [
    'ci-tools make test',
    'ci-tools make -C lib -j auto all CC=clang',
    'ci-tools make --timeout 10m --attempts 2 test',
    'ci-tools make all -- --always-make',
  ],
  argument: (word, { afterDashes }) => (afterDashes ? 'args' : word.includes('=') ? 'variables' : 'targets'),
  yieldsStdout: true,
  onBadInput: makeRun.onBadInput,
  inputs: makeRun.inputs,
  run: (given, context) => makeRun.run(given, context),
};
