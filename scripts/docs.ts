// Writes the pages of the manual that come from the source. A test holds them current.
import fs from 'node:fs';
import path from 'node:path';
import { RULES } from '../src/doctor/rules.js';
import { rulesPage } from '../src/report/rules.js';

fs.writeFileSync(path.join(import.meta.dirname, '..', 'docs', 'rules.md'), rulesPage(RULES));
