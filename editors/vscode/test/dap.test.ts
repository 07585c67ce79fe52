// Drives `workbench dap` with the client that VS Code's own adapters are tested with.

import {DebugClient} from '@vscode/debugadapter-testsupport';
import {DebugProtocol} from '@vscode/debugprotocol';
import assert from 'node:assert/strict';
import * as path from 'node:path';
import {test} from 'node:test';
import {FACT, ROOT, WORKBENCH, write} from './project';

const thread = {threadId: 1};

class Session extends DebugClient {
  output = '';

  constructor() {
    super(WORKBENCH, 'dap', 'language-workbench');
    this.defaultTimeout = 60_000;
    this.on('output', (event: DebugProtocol.OutputEvent) => this.output += event.body.output);
  }

  // The breakpoints are set before the launch, which the protocol allows.
  async begin(program: string, more: object = {}, breakpoints: DebugProtocol.SourceBreakpoint[] = []): Promise<void> {
    await Promise.all([this.waitForEvent('initialized'), this.initializeRequest()]);
    await this.setBreakpointsRequest({source: {path: program}, breakpoints});
    await this.launchRequest({program, ...more} as DebugProtocol.LaunchRequestArguments);
  }

  // Gives the reason of the stop that a request leads to, and then each frame with its line.
  async stopAfter(request: () => Promise<unknown>): Promise<string> {
    const [event] = await Promise.all([this.waitForEvent('stopped'), request()]);
    const {stackFrames} = (await this.stackTraceRequest(thread)).body;
    return [(event as DebugProtocol.StoppedEvent).body.reason, ...stackFrames.map(frame => `${frame.name}:${frame.line}`)].join(', ');
  }

  async exit(request: () => Promise<unknown>): Promise<number> {
    const [exited] = await Promise.all([this.waitForEvent('exited'), this.waitForEvent('terminated'), request()]);
    return (exited as DebugProtocol.ExitedEvent).body.exitCode;
  }

  async scope(name: string, frameId = 1): Promise<number> {
    return (await this.scopesRequest({frameId})).body.scopes.find(scope => scope.name === name)?.variablesReference ?? 0;
  }

  async shown(variablesReference: number): Promise<string> {
    return (await this.variablesRequest({variablesReference})).body.variables.map(({name, value}) => `${name}=${value}`).join(' ');
  }

  async value(expression: string, context = 'watch'): Promise<string> {
    return (await this.evaluateRequest({expression, context, frameId: 1})).body.result;
  }

  ready = () => this.configurationDoneRequest();
  goOn = () => this.continueRequest(thread);
}

function debug(name: string, steps: (session: Session) => Promise<void>): void {
  void test(name, async () => {
    const session = new Session();
    await session.start();
    try {
      await steps(session);
    } finally {
      await session.stop();
    }
  });
}

debug('the client\'s own sequence hits a breakpoint', async session => {
  const program = path.join(ROOT, 'examples/lc3101/mult.as');
  await session.hitBreakpoint({program}, {path: program, line: 9});
  assert.match(await session.shown(await session.scope('Registers')), /reg1=32766 /);
});

for (const target of ['acc', 'lc3101']) {
  debug(`Lisp on ${target} has frames and names, forward and back`, async session => {
    await session.begin(write('fact.lisp', FACT), {target}, [{line: 2, condition: 'n == 1'}]);
    assert.equal(await session.stopAfter(session.ready), 'breakpoint, fact:2, fact:4, fact:4, the program:5');
    assert.equal(await session.shown(await session.scope('Locals', 3)), 'n=3');
    assert.equal(await session.stopAfter(() => session.stepBackRequest(thread)), 'step, fact:4, fact:4, the program:5');
    await session.setBreakpointsRequest({source: {path: write('fact.lisp', FACT)}, breakpoints: []});
    assert.equal(await session.stopAfter(() => session.stepOutRequest(thread)), 'step, fact:4, the program:5');
    assert.match(session.output, /fact returned 2/);
    await session.setVariableRequest({variablesReference: await session.scope('Locals'), name: 'n', value: '50'});
    assert.equal(await session.stopAfter(() => session.nextRequest(thread)), 'step, the program:6');
    assert.equal(await session.value('answer'), '100');
    await assert.rejects(session.value('answr'), /did you mean `answer`/);
    assert.equal(await session.stopAfter(() => session.reverseContinueRequest(thread)), 'entry, the program:5');
    assert.equal(await session.stopAfter(() => session.stepInRequest(thread)), 'step, fact:2, the program:5');
    assert.equal(await session.exit(session.goOn), 0);
    assert.match(session.output, /6$/);
  });
}

debug('a data breakpoint, memory, disassembly, and a fault with its cause', async session => {
  await session.begin(write('a.as', '\tlw 0 1 five\n\tsw 0 1 2\n\thalt\nfive\t.fill 5\n'), {stopOnEntry: true});
  assert.equal(await session.stopAfter(session.ready), 'entry, the program:1');
  assert.equal(await session.shown(await session.scope('Memory')), 'five=5');
  const listing: DebugProtocol.DisassembleResponse = await session.send('disassemble', {memoryReference: '0x1', instructionOffset: -2, instructionCount: 4});
  assert.deepEqual(listing.body?.instructions.map(row => row.instruction), ['', 'lw 0 1 3', 'sw 0 1 2', 'halt']);
  const bytes: DebugProtocol.ReadMemoryResponse = await session.send('readMemory', {memoryReference: '0x3', count: 5});
  assert.deepEqual([...Buffer.from(bytes.body?.data ?? '', 'base64')], [5, 0, 0, 0, 0]);

  const {dataId} = (await session.dataBreakpointInfoRequest({variablesReference: await session.scope('Registers'), name: 'reg1'})).body;
  await session.setDataBreakpointsRequest({breakpoints: [{dataId: dataId ?? ''}]});
  assert.equal(await session.stopAfter(session.goOn), 'data breakpoint, the program:2');
  assert.equal(await session.stopAfter(session.goOn), 'exception, the program:4');
  assert.match((await session.exceptionInfoRequest(thread)).body.description ?? '', /outside memory[^]*a\.as:2: `sw 0 1 2` stored 5 over `halt`/);
  assert.equal(await session.exit(session.goOn), 3);
});

debug('an endless program is paused', async session => {
  await session.begin(write('endless.acc', 'top: jmp top\n'));
  await session.ready();
  assert.equal(await session.stopAfter(() => session.pauseRequest(thread)), 'pause, the program:1');
});

debug('input is typed in the console, on a shipped description', async session => {
  await session.begin(path.join(ROOT, 'examples/lc3/greet.asm'));
  assert.match(await session.stopAfter(session.ready), /^pause/);
  assert.equal(await session.exit(() => session.value('Ada', 'repl')), 0);
  assert.match(session.output, /waits for input[^]*Hello, Ada/);
});

debug('a mistyped line is replaced after a step back, and the console sets a value', async session => {
  await session.begin(write('echo.lmc', 'INP\nADD one\nOUT\nHLT\none DAT 1\n'));
  await session.stopAfter(session.ready);
  assert.match(await session.stopAfter(() => session.value('x', 'repl')), /^exception/);
  await session.stopAfter(() => session.reverseContinueRequest(thread));
  await session.value('input 4', 'repl');
  assert.equal(await session.value('one = 30', 'repl'), '30');
  assert.equal(await session.exit(session.goOn), 0);
  assert.match(session.output, /34\n$/);
});

debug('an input file is found beside the program', async session => {
  write('in.txt', 'from a file\n');
  await session.begin(write('echo.lisp', '(print (readline))'), {input: 'in.txt'});
  assert.equal(await session.exit(session.ready), 0);
  assert.equal(session.output, 'from a file');
});

debug('an instructor\'s own machine comes from the project file', async session => {
  write('workbench.yml', `files:\n  - {match: "*.stk", machine: "${ROOT}/examples/machines/stack.isa"}\n`);
  await session.begin(write('sum.stk', 'push 2\npush 3\nadd\nwrite\nhalt\n'), {}, [{line: 4}]);
  assert.equal(await session.stopAfter(session.ready), 'breakpoint, the program:4');
  assert.equal(await session.exit(session.goOn), 0);
  assert.equal(session.output, '5\n');
});

debug('a breakpoint is hit in a linked file', async session => {
  const folder = path.join(ROOT, 'examples/lc2k/linked');
  await session.begin(path.join(folder, 'main.as'));
  await session.setBreakpointsRequest({source: {path: path.join(folder, 'double.as')}, breakpoints: [{line: 2}]});
  assert.equal(await session.stopAfter(session.ready), 'breakpoint, start:2, the program:3');
});

debug('a program with an error is refused, with its line', async session => {
  await assert.rejects(session.begin(write('wrong.as', '\tnoop\n\tbeq 0 0 nowhere\n')), /wrong\.as:2: no label is named `nowhere`/);
  await assert.rejects(session.goOn(), /no program has been launched/);
});
