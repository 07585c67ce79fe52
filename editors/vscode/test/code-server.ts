// Installs the packaged extension into code-server on 127.0.0.1, and uses it in Chromium as a student would.
// It needs `code-server` and `chromium` on the PATH, and leaves its screenshots in `out`.

import assert from 'node:assert/strict';
import {execFileSync, spawn} from 'node:child_process';
import {mkdirSync, readFileSync} from 'node:fs';
import * as path from 'node:path';
import {chromium, Page} from 'playwright-core';
import {FACT, FOLDER, ROOT, SCRATCH, WORKBENCH, write} from './project';

const OUT = path.join(ROOT, 'editors/vscode/out');
const HOME = ['--user-data-dir', path.join(SCRATCH, 'data'), '--extensions-dir', path.join(SCRATCH, 'extensions'), '--config', path.join(SCRATCH, 'data/config.yaml')];
const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'chat.disableAIFeatures': true,
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'editor.minimap.enabled': false,
};

const located = (program: string) => execFileSync('which', [program], {encoding: 'utf8'}).trim();

function configure(launcher: string): void {
  write('../data/Machine/settings.json', JSON.stringify({'languageWorkbench.path': launcher}));
}

async function open(page: Page, name: string, line: number): Promise<void> {
  await page.locator('.explorer-folders-view').getByText(name, {exact: true}).dblclick();
  await page.locator('.tab.active', {hasText: name}).waitFor();
  await page.locator('.view-line').nth(line - 1).click();
}

async function pausedAt(page: Page, frame: RegExp): Promise<void> {
  await page.locator('.debug-call-stack .stack-frame').first().filter({hasText: frame}).waitFor();
}

async function use(page: Page): Promise<void> {
  const picture = (name: string) => page.screenshot({path: path.join(OUT, `${name}.png`)});
  await open(page, 'loop.as', 1);
  await page.getByText(/The workbench is not at .*Unpack its archive/).first().waitFor();
  await picture('not-found');
  await page.getByRole('button', {name: /Clear Notification/}).click();
  configure(WORKBENCH);
  await page.locator('.squiggly-error').waitFor();
  await page.locator('.view-line').getByText('agian', {exact: true}).hover();
  await page.locator('.monaco-hover').getByText('did you mean `again`?').waitFor();
  await picture('error');

  await open(page, 'sum.stk', 1);
  await page.locator('.view-line').getByText('@0').first().waitFor();

  await open(page, 'mult.as', 9);
  await page.locator('.view-line').nth(8).getByText('add', {exact: true}).hover();
  await page.locator('.monaco-hover').getByText('destReg = regA + regB').waitFor();
  await picture('hover');

  await open(page, 'fact.lisp', 3);
  await page.keyboard.press('F9');
  await page.locator('.codicon-debug-breakpoint').first().waitFor();
  await page.keyboard.press('F5');
  await pausedAt(page, /fact.*3:1/);
  await page.locator('.debug-variables').getByText('n =').waitFor();
  assert.equal(await page.locator('.debug-call-stack .stack-frame').count(), 5);
  await page.getByRole('button', {name: 'Step Back'}).first().click();
  await pausedAt(page, /fact.*2:1/);
  await picture('debugging');
}

async function main(): Promise<void> {
  ['data/User', 'data/Machine'].forEach(folder => mkdirSync(path.join(SCRATCH, folder), {recursive: true}));
  write('../data/User/settings.json', JSON.stringify(SETTINGS));
  configure(path.join(FOLDER, 'nowhere'));
  write('loop.as', 'again\tnoop\n\tbeq\t0\t0\tagian\n');
  write('mult.as', readFileSync(path.join(ROOT, 'examples/lc3101/mult.as'), 'utf8'));
  write('fact.lisp', FACT);
  write('sum.stk', 'push 2\nwrite\nhalt\n');
  write('workbench.yml', `files:\n  - {match: "*.stk", machine: "${ROOT}/examples/machines/stack.isa"}\n`);
  // It needs the Node that is installed beside it.
  const PATH = [path.dirname(located('code-server')), process.env.PATH].join(path.delimiter);
  const env = {...process.env, PATH, XDG_DATA_HOME: path.join(SCRATCH, 'data'), EXTENSIONS_GALLERY: '{}'};
  execFileSync('code-server', [...HOME, '--install-extension', path.join(OUT, 'workbench.vsix')], {env, stdio: 'inherit'});
  const options = ['--bind-addr', '127.0.0.1:0', '--auth', 'none', '--disable-telemetry', '--disable-update-check', '--disable-workspace-trust'];
  const server = spawn('code-server', [...HOME, ...options], {env, detached: true, stdio: ['ignore', 'pipe', 'inherit']});
  try {
    const address = await new Promise<string>((resolve, reject) => {
      server.on('exit', reject).stdout.on('data', (log: Buffer) => /http:\/\/127\.0\.0\.1:\d+/.exec(log.toString())?.forEach(resolve));
    });
    const browser = await chromium.launch({executablePath: located('chromium')});
    const page = await browser.newPage({viewport: {width: 1200, height: 700}, locale: 'en-US'});
    page.setDefaultTimeout(30_000);
    try {
      await page.goto(`${address}/?folder=${encodeURIComponent(FOLDER)}`);
      await use(page);
    } finally {
      await page.screenshot({path: path.join(OUT, 'last.png')});
      await browser.close();
    }
  } finally {
    if (server.pid) process.kill(-server.pid);
  }
}

void main();
