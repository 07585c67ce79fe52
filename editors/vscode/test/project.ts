// Where the tests find the workbench, and a folder for their programs.

import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import * as path from 'node:path';

export const ROOT = path.resolve(__dirname, '../../../../..');
export const WORKBENCH = path.join(ROOT, 'workbench');
export const SCRATCH = mkdtempSync(path.join(tmpdir(), 'workbench-'));
export const FOLDER = path.join(SCRATCH, 'my course');
mkdirSync(FOLDER);
process.on('exit', () => {
  rmSync(SCRATCH, {recursive: true, force: true});
});

export function write(name: string, text: string): string {
  writeFileSync(path.join(FOLDER, name), text);
  return path.join(FOLDER, name);
}

export const FACT = '(defun fact (n)\n  (if (= n 0)\n      1\n      (* n (fact (- n 1)))))\n(set answer (fact 3))\n(printi answer)\n';
