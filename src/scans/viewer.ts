/** Shows a file in the desktop's own viewer. */
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

/** A desktop runs these instead of showing them. */
const PROGRAM =
  /\.(?:exe|com|bat|cmd|scr|pif|msi|lnk|url|js|jse|vbs|vbe|wsf|hta|ps1|jar|sh|command|app|desktop|appimage)$/i;

function findOpener(): string | undefined {
  const { env, platform } = process;
  const ownOpener = ({ darwin: 'open', win32: 'explorer.exe' } as Record<string, string>)[platform];
  // Over SSH a Mac or Windows viewer would open on a screen that nobody is watching.
  const hasDesktop = ownOpener ? !(env.SSH_CONNECTION || env.SSH_TTY) : Boolean(env.DISPLAY || env.WAYLAND_DISPLAY);
  if (!hasDesktop) return undefined;
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, ownOpener ?? 'xdg-open')).find((path) => existsSync(path));
}

/** Whether to mention the key for it. */
export function hasViewer(): boolean {
  return findOpener() !== undefined;
}

/** False if there is no desktop, no such file, or the file is a program. */
export function openInViewer(path: string): boolean {
  const opener = findOpener();
  if (!opener || !existsSync(path) || PROGRAM.test(path)) return false;
  // A full path cannot be taken for an option or an address.
  const viewer = spawn(opener, [resolve(path)], { detached: true, stdio: 'ignore' });
  viewer.on('error', () => {}).unref();
  return viewer.pid !== undefined;
}
