import assert from 'node:assert/strict';
import {test} from 'node:test';
import {findLauncher} from '../src/launcher';
import {FOLDER, ROOT, WORKBENCH} from './project';

void test('the launcher is found by its folder, or on the PATH', async () => {
  assert.equal(await findLauncher(ROOT), WORKBENCH);
  assert.equal(await findLauncher('', {...process.env, PATH: `${ROOT}:${process.env.PATH ?? ''}`}), WORKBENCH);
});

void test('a missing workbench or Java comes with what to do', async () => {
  await assert.rejects(findLauncher('', {PATH: FOLDER}), /not on your PATH\. Unpack its archive/);
  await assert.rejects(findLauncher(FOLDER), /is not at .*my course/);
  await assert.rejects(findLauncher(WORKBENCH, {...process.env, JAVA_HOME: FOLDER}), /cannot find Java.*install version 17 or later/);
});
