-- Adds an unsaved line above the buffer's four, hovers over the last, and prints the pop-up.
local PATIENCE_MS = 60000

local function popup()
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    if vim.api.nvim_win_get_config(window).relative ~= '' then
      return vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(window), 0, -1, false)
    end
  end
end

local function hover()
  local attached = false
  local client = vim.lsp.start_client({
    name = 'linelore',
    cmd = { vim.env.LINELORE, 'serve', '--lsp' },
    on_attach = function() attached = true end,
  })
  vim.lsp.buf_attach_client(0, client)
  assert(vim.wait(PATIENCE_MS, function() return attached end), 'the server did not start')

  vim.api.nvim_buf_set_lines(0, 0, 0, false, { '# not saved' })
  vim.api.nvim_win_set_cursor(0, { 5, 0 })
  vim.lsp.buf.hover()
  assert(vim.wait(PATIENCE_MS, function() return popup() ~= nil end), 'no hover was shown')
  io.stdout:write(table.concat(popup(), '\n'))
end

local shown, failure = pcall(hover)
if not shown then
  io.stderr:write(failure)
end
vim.cmd(shown and 'qall!' or 'cquit')
