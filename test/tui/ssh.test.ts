import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { afterEach, describe, expect, onTestFinished, test } from 'vitest';
import { BIN } from '../support/cli.ts';
import { lacking, lacksCommand } from '../support/needs.ts';
import { isRestored } from '../support/terminal.ts';
import { cataloger, closeTerminals, goTo, SAVE } from './support/wizard.ts';

const SSHD = '/usr/sbin/sshd';
const HOST = '127.0.0.1';

afterEach(closeTerminals);

async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Starts a server that knows one key, made here, and returns the client's arguments for reaching it. */
async function startSshd(folder: string) {
  const file = (name: string) => join(folder, name);
  for (const key of ['host', 'client']) execFileSync('ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-f', file(key)]);
  const port = await freePort();
  const settings = [
    `ListenAddress ${HOST}:${port}`,
    `HostKey ${file('host')}`,
    `AuthorizedKeysFile ${file('client.pub')}`,
    'AuthenticationMethods publickey',
    'DisableForwarding yes',
    'PermitUserRC no',
    'StrictModes no',
    'PidFile none',
  ];
  writeFileSync(file('sshd_config'), settings.join('\n'));
  writeFileSync(file('known_hosts'), `[${HOST}]:${port} ${readFileSync(file('host.pub'))}`);
  // Run as root, sshd needs this empty folder, which its service would otherwise have made.
  if (process.platform === 'linux' && process.getuid?.() === 0) mkdirSync('/run/sshd', { recursive: true });

  const sshd = spawn(SSHD, ['-D', '-e', '-f', file('sshd_config')]);
  onTestFinished(() => void sshd.kill());
  let log = '';
  await new Promise<void>((resolve, reject) => {
    sshd.on('close', () => reject(new Error(log)));
    sshd.stderr.on('data', (data) => {
      log += data;
      if (log.includes('Server listening')) resolve();
    });
  });
  const options = [
    'BatchMode=yes',
    'IdentitiesOnly=yes',
    'IdentityAgent=none',
    `UserKnownHostsFile=${file('known_hosts')}`,
  ];
  return [
    '-F',
    'none',
    '-t',
    '-i',
    file('client'),
    '-p',
    String(port),
    ...options.flatMap((option) => ['-o', option]),
    HOST,
  ];
}

describe.skipIf(lacking(existsSync(SSHD), SSHD) || lacksCommand('ssh'))('over SSH', () => {
  test('a record survives a cut connection, and is finished on the next', async () => {
    const person = await cataloger();
    const variables = Object.entries(person.env).map(([name, value]) => `${name}=${value}`);
    const command = ['env', ...variables, process.execPath, BIN, 'new'].map((word) => `'${word}'`).join(' ');
    const args = [...(await startSshd(person.folder)), `exec ${command}`];

    const first = person.start({ command: 'ssh' }, args);
    await first.waitFor(/^ Title/m);
    first.type(`Café at Fonda\r${goTo('Description')}A café by the cr`);
    await first.waitFor('by the cr');
    first.kill('SIGKILL');
    expect(await person.leftDraft()).toMatchObject({ title: ['Café at Fonda'], description: ['A café by the cr'] });

    const second = person.start({ command: 'ssh' }, args);
    await second.waitFor('Carry on with "Café at Fonda"');
    second.type(`\reek.\r${goTo('Date of Original')}1920\r${SAVE}`);
    await second.waitFor('✓ Saved');
    second.press('ctrl-c');
    expect(await second.exited).toMatchObject({ exitCode: 0 });
    expect(isRestored(second)).toBe(true);
    const fields = { title: ['Café at Fonda'], description: ['A café by the creek.'], date_of_original: ['1920'] };
    expect(await person.records()).toMatchObject([{ fields }]);
    expect(person.catalog.unfinished()).toEqual([]);
  });
});
