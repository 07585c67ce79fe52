// Starts the workbench's language server and its debug adapter. All that they know of a language is in them, and not here.

import * as vscode from 'vscode';
import {LanguageClient} from 'vscode-languageclient/node';
import {commandFor, findLauncher} from './launcher';

const DEBUGGER = 'language-workbench';
const SETTINGS = 'languageWorkbench';
const ASSEMBLY = 'workbench-assembly';
const PROGRAMS = [ASSEMBLY, 'workbench-lisp'];

let client: LanguageClient | undefined;
let started: Promise<string | undefined> = Promise.resolve(undefined);
let watcher: vscode.FileSystemWatcher;

async function askForHelp(reason: string): Promise<void> {
  const choose = 'Choose the workbench…';
  const answer = await vscode.window.showErrorMessage(reason, choose, 'Try again');
  const [file] = answer === choose ? await vscode.window.showOpenDialog({openLabel: 'Use this launcher'}) ?? [] : [];
  if (file) await vscode.workspace.getConfiguration(SETTINGS).update('path', file.fsPath, vscode.ConfigurationTarget.Global);
  else if (answer && answer !== choose) restart();
}

// Resolves to the launcher, or to nothing once the user has been told why there is none.
async function start(): Promise<string | undefined> {
  await deactivate();
  try {
    const launcher = await vscode.window.withProgress(
        {location: vscode.ProgressLocation.Window, title: 'Starting the workbench'},
        () => findLauncher(vscode.workspace.getConfiguration(SETTINGS).get('path', '')));
    client = new LanguageClient(SETTINGS, 'Workbench', commandFor(launcher, 'lsp'), {
      documentSelector: [...[...PROGRAMS, 'workbench-isa'].map(language => ({language})), {pattern: '**/workbench.yml'}],
      synchronize: {fileEvents: watcher},
    });
    await client.start();
    await Promise.all(vscode.workspace.textDocuments.map(claim));
    return launcher;
  } catch (failure) {
    void askForHelp((failure as Error).message);
    return undefined;
  }
}

function restart(): void {
  started = started.then(start);
}

// An instructor's own machine has an extension that no editor knows, so a project file decides.
async function claim(document: vscode.TextDocument): Promise<void> {
  const isUnknown = document.languageId === 'plaintext' && client?.isRunning();
  if (isUnknown && await client?.sendRequest<boolean>('workbench/isInProject', {uri: document.uri.toString()})) {
    await vscode.languages.setTextDocumentLanguage(document, ASSEMBLY);
  }
}

// Without a launch.json, F5 debugs the open file. With no breakpoint in it, it would be over at once, so it pauses at the start.
async function complete(folder: vscode.WorkspaceFolder | undefined, given: vscode.DebugConfiguration): Promise<vscode.DebugConfiguration | undefined> {
  const document = vscode.window.activeTextEditor?.document;
  if (given.program) return {cwd: folder?.uri.fsPath, ...given};
  if (!document || !PROGRAMS.includes(document.languageId) || document.isUntitled) {
    void vscode.window.showErrorMessage('Open the program that you want to debug, and save it.');
    return undefined;
  }
  await document.save();
  const hasBreakpoint = vscode.debug.breakpoints.some(breakpoint =>
    breakpoint.enabled && breakpoint instanceof vscode.SourceBreakpoint && breakpoint.location.uri.fsPath === document.uri.fsPath);
  return {stopOnEntry: !hasBreakpoint, ...given, type: DEBUGGER, request: 'launch', name: 'Debug this file', program: document.uri.fsPath};
}

async function adapter(): Promise<vscode.DebugAdapterExecutable> {
  if (!await started) restart();
  const launcher = await started;
  if (!launcher) throw new Error('The workbench has not started. The notification says what to do.');
  const {command, args} = commandFor(launcher, 'dap');
  return new vscode.DebugAdapterExecutable(command, args);
}

export function activate(context: vscode.ExtensionContext): void {
  watcher = vscode.workspace.createFileSystemWatcher('**/{workbench.yml,*.isa,*.as,*.obj}');
  context.subscriptions.push(
      watcher,
      vscode.debug.registerDebugConfigurationProvider(DEBUGGER, {resolveDebugConfiguration: complete}),
      vscode.debug.registerDebugAdapterDescriptorFactory(DEBUGGER, {createDebugAdapterDescriptor: adapter}),
      vscode.workspace.onDidOpenTextDocument(claim),
      vscode.workspace.onDidChangeConfiguration(change => {
        if (change.affectsConfiguration(SETTINGS)) restart();
      }));
  restart();
}

export async function deactivate(): Promise<void> {
  const running = client;
  client = undefined;
  if (running?.isRunning()) await running.stop();
}
