import { runAction } from '@ci-tools/github';
import { makeRun } from '@ci-tools/steps';

void runAction(makeRun);
