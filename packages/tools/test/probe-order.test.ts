import { ProbeOrder } from '../src/check/probe-order';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

/** Asks for probes that end only when told to. A name that ends in .sh is a slow one. */
function probing(cpus, names) {
  const order = new ProbeOrder(cpus);
  const started = new Map();
  const results = names.map((name) =>
    order.run(name.endsWith('.sh'), () => new Promise((resolve, reject) => started.set(name, { resolve, reject }))),
  );
  const after = async (ms) => (await jest.advanceTimersByTimeAsync(ms), [...started.keys()].join(' '));
  return { started, results, after };
}

test('scripts start first, and binaries take turns on the CPUs that they leave', async () => {
  const { started, results, after } = probing(2, ['a', 'b', 'c', 'x.sh', 'y.sh']);
  expect(await after(1)).toBe('x.sh y.sh');
  started.get('y.sh').resolve('done');
  expect(await after(1)).toBe('x.sh y.sh a b');
  expect(await results[4]).toBe('done');
  started.get('a').reject(new Error('no'));
  await expect(results[0]).rejects.toThrow('no');
  expect(await after(1)).toBe('x.sh y.sh a b c');
});

test('a probe that hangs does not keep the others waiting', async () => {
  const { after } = probing(1, ['x.sh', 'a', 'b', 'c']);
  expect(await after(1)).toBe('x.sh');
  expect(await after(250)).toBe('x.sh a b c');
});
