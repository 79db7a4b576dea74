/** Wraps a function so that it works out the answer for each argument only once. */
export function remembering<Key, Value>(workOut: (key: Key) => Value): (key: Key) => Value {
  const answers = new Map<Key, Value>();
  return (key) => {
    if (!answers.has(key)) answers.set(key, workOut(key));
    return answers.get(key) as Value;
  };
}
