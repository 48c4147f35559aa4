import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export default function setup() {
  execFileSync(process.execPath, ['scripts/ready.js'], { stdio: 'inherit' });
  // Keeps every test away from the real home folder, and lets one removal clean up after all of them.
  const scratch = mkdtempSync(join(tmpdir(), 'fieldwise-test-'));
  process.env.FIELDWISE_TEST_SCRATCH = scratch;
  process.env.XDG_DATA_HOME = join(scratch, 'data');
  process.env.XDG_CACHE_HOME = join(scratch, 'cache');
  return () => rmSync(scratch, { recursive: true, force: true });
}
