import fs from 'node:fs';
import path from 'node:path';
import { generatedPages } from './pages.js';

for (const [name, text] of Object.entries(generatedPages())) {
  fs.writeFileSync(path.join(import.meta.dirname, '..', 'docs', name), text);
}
