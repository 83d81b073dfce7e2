import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { workspace } from 'vscode';

const WINDOWS = process.platform === 'win32';

/** The linelore that runs: the extension's own, unless the user's settings name another. */
export class Installation {
  private readonly home: string;
  private readonly javaHome = pathSetting('javaHome');

  constructor(bundled: string) {
    this.home = pathSetting('home') ?? bundled;
  }

  /** Throws an error, with the cause and the way out, if it cannot run. */
  async check(): Promise<void> {
    if (!existsSync(this.launcher())) {
      throw new Error(`there is no installation in ${this.home}; correct or empty the setting linelore.home`);
    }
    const child = this.start(['--version']);
    child.stdout.resume();
    const [errors] = await Promise.all([text(child.stderr), once(child, 'close')]);
    if (child.exitCode !== 0) {
      const cause = /^error: (.*)/m.exec(errors)?.[1] ?? errors.trim();
      throw new Error(`${cause}. Install Java 17 or later, or name one in the setting linelore.javaHome`);
    }
  }

  /** It runs in its own folder, so that a relative entry of the PATH finds nothing in a workspace. */
  start(args: readonly string[]): ChildProcessWithoutNullStreams {
    const options = { cwd: this.home, env: { ...process.env, JAVA_HOME: this.javaHome ?? process.env.JAVA_HOME } };
    if (WINDOWS) {
      return spawn(`"${this.launcher()}" ${args.join(' ')}`, { ...options, shell: true, windowsHide: true });
    }
    // A package does not keep the launcher's permission to execute.
    return spawn('/bin/sh', [this.launcher(), ...args], options);
  }

  private launcher(): string {
    return join(this.home, 'bin', WINDOWS ? 'linelore.cmd' : 'linelore');
  }
}

/** These settings have the scope "machine", which no workspace can set. */
function pathSetting(name: string): string | undefined {
  const path = workspace.getConfiguration('linelore').get(name, '').trim();
  if (path === '') {
    return undefined;
  }
  if (!isAbsolute(path)) {
    throw new Error(`the setting linelore.${name} must be a full path`);
  }
  return path;
}
