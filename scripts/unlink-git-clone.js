// Mends `npm install -g GIT-URL`. To prepare its temporary clone, npm runs a second `npm install` there, which inherits
// "global" and links the clone into the global folder. The first npm would then unpack through that link and delete
// the clone, leaving nothing. This runs between the two, and puts back the empty folder that the link replaced.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = realpathSync(fileURLToPath(new URL('..', import.meta.url)));
const { npm_config_global_prefix: prefix, npm_package_name: name, _PACOTE_NO_PREPARE_: inSecondNpm } = process.env;

if (prefix && name && !inSecondNpm && basename(root).startsWith('git-clone')) {
  const place = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (existsSync(place) && lstatSync(place).isSymbolicLink() && realpathSync(place) === root) {
    unlinkSync(place);
    mkdirSync(place);
  }
}
