// Calls each tool that the server lists, and prints the results by name.
// The client itself checks every result against its tool's output schema.
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';

const calls = {
  trace: { file: 'a.py', line: 1, why: true },
  commit: { rev: 'HEAD^2' },
  blame: { file: 'a.py' },
  history: { file: 'a.py', line: 1, endLine: 2 },
  removed: { file: 'old.py' },
  shortlog: { range: 'HEAD~..HEAD' },
  diff: { range: 'HEAD^!' },
  graph: { type: 'pr', number: 12 },
  health: {},
};

const client = new Client({ name: 'linelore-test', version: '1' });
await client.connect(new StdioClientTransport({ command: process.argv[2], args: ['serve', '--mcp'], env: process.env }));
const results = {};
for (const { name } of (await client.listTools()).tools) {
  results[name] = await client.callTool({ name, arguments: calls[name] });
}
await client.close();
console.log(JSON.stringify(results));
