import { ProbeOrder } from '../src/check/probe-order';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

/** Asks for probes that end only when told to. A name that ends in .sh is a slow one. */
function probing(cpus, names) {
  const started = new Map();
  const results = new ProbeOrder(cpus).runAll(
    names.map((name) => ({
      isSlow: name.endsWith('.sh'),
      run: () => new Promise((resolve, reject) => started.set(name, { resolve, reject })),
    })),
  );
  const after = async (ms) => (await jest.advanceTimersByTimeAsync(ms), [...started.keys()].join(' '));
  return { started, results, after };
}

test('scripts start first, binaries take turns on the CPUs that they leave, and results keep their order', async () => {
  const { started, results, after } = probing(2, ['a', 'b', 'c', 'x.sh', 'y.sh']);
  expect([...started.keys()]).toEqual(['x.sh', 'y.sh']);
  started.get('y.sh').resolve('y.sh');
  expect(await after(1)).toBe('x.sh y.sh a b');
  started.get('a').resolve('a');
  expect(await after(1)).toBe('x.sh y.sh a b c');
  for (const [name, { resolve }] of started) resolve(name);
  expect(await results).toEqual(['a', 'b', 'c', 'x.sh', 'y.sh']);
});

test('a probe that hangs does not keep the others waiting', async () => {
  const { after } = probing(1, ['x.sh', 'a', 'b', 'c']);
  expect(await after(1)).toBe('x.sh');
  expect(await after(250)).toBe('x.sh a b c');
});

test('a long list is never probed all at once', async () => {
  const { started, after } = probing(
    2,
    Array.from({ length: 40 }, (_, index) => `${index}.sh`),
  );
  await after(1000);
  expect(started.size).toBe(16);
});

test('a probe that fails fails the run', async () => {
  const { started, results } = probing(2, ['x.sh']);
  started.get('x.sh').reject(new Error('no'));
  await expect(results).rejects.toThrow('no');
});
