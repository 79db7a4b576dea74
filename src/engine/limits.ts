export { LimitError, LIMITS } from '../config/limits';
