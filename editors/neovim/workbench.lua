vim.filetype.add({
  extension = {
    as = 'workbench', lc2k = 'workbench', acc = 'workbench', toy = 'workbench', hw1 = 'workbench',
    sma = 'workbench', mas = 'workbench', lmc = 'workbench', isa = 'workbench', stk = 'workbench',
    ys = 'workbench',
  },
})
vim.lsp.config('workbench', {
  cmd = { 'workbench', 'lsp' },
  filetypes = { 'workbench', 'asm', 'lisp' },
})
vim.lsp.enable('workbench')
vim.lsp.inlay_hint.enable()
