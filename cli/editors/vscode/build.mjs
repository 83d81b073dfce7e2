// Gathers what the package holds: one script, and the installation that Maven has built.
import { cpSync, existsSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const installation = '../../target/linelore';
if (!existsSync(`${installation}/lib`)) {
  console.error('error: linelore has not been built\nhint: run ./linelore --version in the root of the checkout');
  process.exit(1);
}
rmSync('server', { recursive: true, force: true });
for (const folder of ['bin', 'lib', 'share/doc/linelore/licenses']) {
  cpSync(`${installation}/${folder}`, `server/${folder}`, { recursive: true });
}

const { metafile } = await build({
  entryPoints: ['src/extension.ts'],
  outdir: 'dist',
  bundle: true,
  minify: true,
  metafile: true,
  platform: 'node',
  external: ['vscode'],
});

// The script holds its libraries, so their licences go with it.
const libraries = new Set(Object.keys(metafile.inputs).flatMap((file) => file.match(/^.*node_modules\/[^/]+/) ?? []));
const notices = [...libraries].sort().flatMap((library) =>
  readdirSync(library)
    .filter((name) => /^licen[cs]e/i.test(name))
    .map((name) => `${library.split('/').pop()}\n\n${readFileSync(`${library}/${name}`, 'utf8')}`),
);
writeFileSync('server/share/doc/linelore/licenses/extension.txt', notices.join('\n\n'));
