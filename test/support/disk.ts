import fs from 'node:fs';
import path from 'node:path';

/** Every folder, link and file below a folder, with its mode and bytes. */
export function diskOf(root: string, folder = ''): Record<string, string> {
  const disk: Record<string, string> = {};
  for (const name of fs.readdirSync(path.join(root, folder))) {
    const relative = path.posix.join(folder, name);
    const file = path.join(root, relative);
    const stats = fs.lstatSync(file);
    const mode = (stats.mode & 0o777).toString(8);
    if (stats.isSymbolicLink()) disk[relative] = `link to ${fs.readlinkSync(file)}`;
    else if (stats.isFile()) disk[relative] = `file ${mode} ${fs.readFileSync(file, 'latin1')}`;
    else Object.assign(disk, { [relative]: `folder ${mode}` }, diskOf(root, relative));
  }
  return disk;
}
