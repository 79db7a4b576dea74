// The page reads and prints sizes and spans as the commands do.
export { mixOf, parseSpan, spanText } from '../analysis/forecast/load-text';
export { roughSpan } from '../analysis/forecast/summary';
export { byteSize, count, roughSize } from '../text/phrase';
