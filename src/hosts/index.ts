import { claude } from './claude/index.ts';
import { codex } from './codex/index.ts';
import { cursor } from './cursor.ts';
import { gemini } from './gemini/index.ts';
import type { Host } from './host.ts';
import { opencode } from './opencode/index.ts';
import { vscode } from './vscode.ts';

export const HOSTS: readonly Host[] = [claude, codex, gemini, opencode, cursor, vscode];
