export { readRecord } from '../formats/record';
