export { runAction } from './action';
