-- Adds an unsaved line above the buffer's four, then prints the hints and the last line's hover.
local TIMEOUT_MS = 60000

local function await(what, condition)
  assert(vim.wait(TIMEOUT_MS, condition), 'waited in vain for ' .. what)
end

local function popup()
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    if vim.api.nvim_win_get_config(window).relative ~= '' then
      return vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(window), 0, -1, false)
    end
  end
end

local function hint_on(line)
  for _, shown in ipairs(vim.lsp.inlay_hint.get({ bufnr = 0 })) do
    if shown.inlay_hint.position.line == line - 1 then
      return shown.inlay_hint.label[1].value
    end
  end
end

local function use()
  await('the first hint', function() return hint_on(1) ~= nil end)
  vim.api.nvim_buf_set_lines(0, 0, 0, false, { '# not saved' })
  await('the hint to move', function() return hint_on(2) ~= nil and hint_on(1) == nil end)
  io.stdout:write('hint: ', hint_on(2), '\n')

  vim.api.nvim_win_set_cursor(0, { 5, 0 })
  vim.lsp.buf.hover()
  await('a hover', function() return popup() ~= nil end)
  io.stdout:write(table.concat(popup(), '\n'))
end

local shown, failure = pcall(use)
if not shown then
  io.stderr:write(failure)
end
vim.cmd(shown and 'qall!' or 'cquit')
