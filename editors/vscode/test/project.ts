// Where the tests find the workbench, and a folder for their programs.

import {mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import * as path from 'node:path';

export const ROOT = path.resolve(__dirname, '../../../../..');
export const WORKBENCH = path.join(ROOT, 'workbench');
export const FOLDER = mkdtempSync(path.join(tmpdir(), 'my course '));
process.on('exit', () => {
  rmSync(FOLDER, {recursive: true, force: true});
});

export function write(name: string, text: string): string {
  writeFileSync(path.join(FOLDER, name), text);
  return path.join(FOLDER, name);
}

export const FACT = '(defun fact (n)\n  (if (= n 0)\n      1\n      (* n (fact (- n 1)))))\n(set answer (fact 3))\n(printi answer)\n';
