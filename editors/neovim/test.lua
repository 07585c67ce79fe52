-- Drives `workbench lsp` from Neovim with the manual's set-up. From the project's root, with the launcher on the PATH:
--   nvim --clean -l editors/neovim/test.lua

local root = vim.fn.getcwd()
local folder = vim.fn.tempname() .. ' course'
vim.fn.mkdir(folder, 'p')
vim.cmd('filetype on')
vim.o.swapfile = false
dofile('editors/neovim/workbench.lua')

local function expect(actual, wanted)
  local matches = type(wanted) == 'string' and tostring(actual):find(wanted, 1, true) or vim.deep_equal(actual, wanted)
  assert(matches, ('expected %s, but got %s'):format(vim.inspect(wanted), vim.inspect(actual)))
end

local function write(name, text)
  vim.fn.writefile(vim.split(text, '\n'), folder .. '/' .. name, 'b')
end

local function client()
  return vim.lsp.get_clients({ bufnr = 0 })[1]
end

local function open(name, text)
  if text then
    write(name, text)
  end
  vim.cmd.edit(vim.fn.fnameescape(folder .. '/' .. name))
  assert(vim.wait(60000, function() return client() ~= nil and client().initialized end), 'no server for ' .. name)
end

local function text(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer or 0, 0, -1, true), '\n')
end

-- Waits until the diagnostics are these, each as its line and its marked text.
local function problems(wanted, buffer)
  local function marked()
    return vim.tbl_map(function(found)
      return (found.lnum + 1) .. ' ' .. vim.api.nvim_buf_get_text(buffer or 0, found.lnum, found.col, found.end_lnum, found.end_col, {})[1]
    end, vim.diagnostic.get(buffer or 0))
  end
  vim.wait(30000, function() return vim.deep_equal(marked(), wanted) end)
  expect(marked(), wanted)
end

-- Asks at the start of a word in a line, or with `after` at its end.
local function ask(method, line, word, more, after)
  local first, last = vim.fn.getline(line):find(word, 1, true)
  local position = { line = line - 1, character = vim.str_utfindex(vim.fn.getline(line), 'utf-16', after and last or first - 1) }
  local params = vim.tbl_extend('force', { textDocument = vim.lsp.util.make_text_document_params(), position = position }, more or {})
  local answer = assert(client():request_sync('textDocument/' .. method, params, 30000))
  return answer.result, answer.err
end

local function hover(line, word)
  return ask('hover', line, word).contents.value
end

local function each(list, field)
  return vim.tbl_map(function(item) return item[field] end, list)
end

local function offered(line, word)
  return ' ' .. table.concat(each(ask('completion', line, word, nil, true), 'label'), ' ') .. ' '
end

local function rename(line, word, name)
  local edit, refusal = ask('rename', line, word, { newName = name })
  if edit then
    vim.lsp.util.apply_workspace_edit(edit, 'utf-16')
  end
  return refusal and refusal.message
end

local function quick_fix(line, word)
  local at = { line = line - 1, character = 0 }
  local fix = ask('codeAction', line, word, { range = { start = at, ['end'] = at }, context = { diagnostics = {} } })[1]
  vim.lsp.util.apply_workspace_edit(fix.edit, 'utf-16')
  return fix.title
end

local everything = { range = { start = { line = 0, character = 0 }, ['end'] = { line = 99, character = 0 } } }
local cases = {}

function cases.a_hand_written_machine()
  open('loop.as', 'again lw 0 1 five  😀 first\r\n\tbeq 1 0 agian\r\n\thalt\r\nfive .fill 5\r\n')
  problems({ '2 agian' })
  expect(quick_fix(2, 'beq'), 'Change to `again`')
  problems({})
  expect(hover(1, 'lw'), 'lw regA regB offset')
  expect(hover(1, 'lw'), '8454147 = 0x00810003')
  expect(hover(1, 'five'), 'address 3')
  expect(each(ask('inlayHint', 1, 'a', everything), 'label'), { '@0', '@1', '@2', '@3' })
  expect(offered(2, 'beq '), ' 0 1 2 3 4 5 6 7 ')
  expect(offered(2, '0 '), ' again five ')
  expect(offered(3, 'ha'), ' cmov halt noop .fill ')
  expect(ask('signatureHelp', 2, 'again').activeParameter, 2)
  expect(ask('definition', 1, 'five')[1].range.start.line, 3)
  expect(each(ask('documentSymbol', 1, 'a'), 'name'), { 'again', 'five' })
  expect(rename(1, 'five', 'again'), 'defined twice')
  expect(rename(1, 'five', 'n'), nil)
  vim.lsp.buf.format({ timeout_ms = 30000 })
  expect(text(), 'again   lw    0 1 n  😀 first\n        beq   1 0 again\n        halt\nn       .fill 5')
  expect(vim.list_slice(ask('semanticTokens/full', 1, 'a').data, 26, 30), { 0, 3, 8, 3, 0 })
end

function cases.lisp()
  open('sum.lisp', '(defun sum (n total)\n(if (= n 0) total\n(sum (- n 1) (+ total n))))\n(print "😀") (set n 3) (printi (sum n cuont))\n(set count n)')
  problems({ '4 cuont' })
  quick_fix(4, 'cuont')
  problems({})
  expect(hover(4, 'sum'), '(sum n total)')
  expect(ask('signatureHelp', 4, 'count').activeParameter, 1)
  expect(offered(3, '(+ '), ' n total count ')
  expect(#ask('references', 4, 'n 3', { context = { includeDeclaration = true } }), 3)
  expect(rename(1, 'total', 'n'), 'two parameters')
  expect(rename(5, 'count', 'n'), 'another program')
  rename(2, 'n 0', 'left')
  vim.lsp.buf.format({ timeout_ms = 30000 })
  expect(text(), '(defun sum (left total)\n  (if (= left 0) total\n      (sum (- left 1) (+ total left))))\n(print "😀") (set n 3)')
  vim.api.nvim_buf_set_lines(0, -1, -1, true, { '(printi (su' })
  expect(offered(6, '(su'), ' sum ')
end

function cases.an_instructors_machine_and_its_description()
  write('stack.isa', table.concat(vim.fn.readfile(root .. '/examples/machines/stack.isa'), '\n'))
  write('workbench.yml', 'files:\n  - {match: "*.stk", machine: stack.isa}\n')
  open('sum.stk', 'top: push 2\n  show\n  jump top\n')
  local program = vim.api.nvim_get_current_buf()
  problems({ '2 show' })
  open('stack.isa')
  vim.cmd([[%s/"write"/"show"/g | write]])
  problems({}, program)
  vim.api.nvim_buf_set_lines(0, 0, 0, true, { 'register wide: 99 bits' })
  assert(vim.wait(30000, function() return #vim.diagnostic.get(0) > 0 end), 'no error in the description')
  expect(hover(1, 'register'), 'register acc: 16 bits')
  vim.cmd.buffer(program)
  expect(hover(1, 'push'), 'address 0')
  expect(offered(3, 'jump '), ' top ')
end

function cases.a_shipped_description()
  open('greet.asm', '.ORIG x3000\nTop ADD R1, R1, #1\n BRp TOP\n HALT\n.END\n')
  expect(offered(2, 'ADD '), ' R0 R1 R2 ')
  expect(hover(3, 'TOP'), 'address x3000')
  rename(3, 'TOP', 'AGAIN')
  expect(text(), 'AGAIN ADD R1, R1, #1\n BRp AGAIN')
end

function cases.linked_files()
  write('workbench.yml', 'files:\n  - {match: [main.as, lib.as], lang: lc2k, link: [main.as, lib.as]}\n')
  write('lib.as', 'one\tjalr 7 4\nFunc\t.fill one\n')
  open('main.as', '\tlw 0 4 Func\n\tjalr 4 7\n\thalt\none\t.fill 1\n')
  expect(ask('definition', 1, 'Func')[1].uri, 'lib.as')
  expect(#ask('references', 4, 'one', { context = { includeDeclaration = true } }), 1)
  local main = vim.api.nvim_get_current_buf()
  rename(1, 'Func', 'Back')
  open('lib.as')
  expect(text(), 'Back\t.fill one')
  vim.cmd('2s/Back/Gone/')
  problems({ '1 Back' }, main)
end

local failed = false
for name, case in vim.spairs(cases) do
  local passed, failure = xpcall(case, debug.traceback)
  print((passed and 'ok    ' or 'FAIL  ') .. name:gsub('_', ' ') .. (passed and '' or '\n' .. failure) .. '\n')
  failed = failed or not passed
end
vim.iter(vim.lsp.get_clients()):each(function(running) running:stop(true) end)
vim.fn.delete(folder, 'rf')
os.exit(failed and 1 or 0)
