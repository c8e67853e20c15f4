import { describe, expect, it } from 'vitest';
import { readSettings } from '../../../src/server/settings.ts';

describe('readSettings', () => {
  it("allows nothing for a bundle's empty setting, or for words that follow no --allow", () => {
    for (const args of [
      ['--allow'],
      ['--allow', ''],
      // biome-ignore lint/suspicious/noTemplateCurlyInString: this is the placeholder that a host leaves
      ['--allow', '${user_config.allowed_folders}'],
      ['mcp', '--stdio', 'x'],
    ]) {
      expect(readSettings(args).allow).toEqual([]);
    }
  });

  it('tells the folders from the deadline', () => {
    expect(readSettings(['mcp', '--allow', 'a', 'b', '--deadline', '5'])).toEqual({
      allow: ['a', 'b'],
      deadline: 5,
      plugin: false,
    });
  });

  it('refuses a deadline that is no number', () => {
    expect(() => readSettings(['--deadline', 'soon'])).toThrow('--deadline must be a number');
  });
});
