import { runAction } from '@ci-tools/github';
import { requireTools } from '@ci-tools/steps';

void runAction(requireTools);
