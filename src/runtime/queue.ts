/** Returns what runs tasks one at a time, in the order given. One that fails does not stop those after it. */
export function queue(): <Result>(task: () => Promise<Result>) => Promise<Result> {
  let last = Promise.resolve();
  // Nothing of a finished task is kept, since its result may be large.
  const forget = (): void => {};
  return (task) => {
    const result = last.then(task);
    last = result.then(forget, forget);
    return result;
  };
}
