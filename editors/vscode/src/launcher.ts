// Finds the workbench, and makes sure that it can start.

import {execFile} from 'node:child_process';
import {statSync} from 'node:fs';
import {homedir} from 'node:os';
import * as path from 'node:path';

export interface Command {
  command: string;
  args: string[];
}

const isWindows = process.platform === 'win32';
const NAME = isWindows ? 'workbench.cmd' : 'workbench';

function isFile(file: string): boolean {
  try {
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

// Windows starts a script only through its shell.
export function commandFor(launcher: string, verb: string): Command {
  return isWindows ? {command: 'cmd.exe', args: ['/d', '/c', launcher, verb]} : {command: launcher, args: [verb]};
}

// Resolves to the launcher's path, or rejects with what the user should do. A clone builds itself first, which takes a while.
export async function findLauncher(configured: string, environment = process.env): Promise<string> {
  const chosen = configured.replace(/^~(?=[/\\])/, homedir());
  const folders = (environment.PATH ?? '').split(path.delimiter).filter(folder => path.isAbsolute(folder));
  const launcher = (chosen ? [chosen, path.join(chosen, NAME)] : folders.map(folder => path.join(folder, NAME))).find(isFile);
  if (!launcher) {
    throw new Error(`The workbench is not ${chosen ? `at ${chosen}` : 'on your PATH'}. Unpack its archive, and choose the file ${NAME} in it.`);
  }
  const {command, args} = commandFor(launcher, '--version');
  return new Promise((resolve, reject) => {
    execFile(command, args, {env: environment}, (failure, _output, errors) => {
      const reason = errors.trim().split('\n').pop()?.replace(/^error: /, '');
      if (failure) reject(new Error(`The workbench cannot start: ${reason ? reason : failure.message}. Then try again.`));
      else resolve(launcher);
    });
  });
}
