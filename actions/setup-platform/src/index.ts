import { runAction } from '@ci-tools/github';
import { setupPlatform } from '@ci-tools/steps';

void runAction(setupPlatform);
