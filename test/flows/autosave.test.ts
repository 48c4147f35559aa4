import { afterEach, expect, test, vi } from 'vitest';
import { autosave } from '../../src/flows/autosave.ts';
import { wizardFor } from '../support/wizard.ts';

afterEach(() => vi.useRealTimers());

// A SIGKILL runs no code, so what survives it is whatever had been written by then.
test.each([1, 30, 190, 450, 900])('with a key every %i ms, the draft is never half a second behind', async (gap) => {
  const wizard = await wizardFor('nyheritage');
  vi.useFakeTimers();
  let onDisk = '';
  const keeper = autosave({}, wizard.session, ({ buffer }) => {
    onDisk = buffer.text;
    return 'draft saved';
  });
  const typedAt: number[] = [];
  for (let now = 0; now < 4000; now += 1) {
    if (now % gap === 0 && now < 3000) {
      wizard.type('x');
      typedAt.push(now);
    }
    expect(now - (typedAt[onDisk.length] ?? now)).toBeLessThan(500);
    vi.advanceTimersByTime(1);
  }
  keeper.stop();
  expect(onDisk).toHaveLength(typedAt.length);
});
