export { Evaluator, type World } from './evaluator';
export type { Match, RecipeLine } from './rules';
