import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { decode } from '../../../src/files/decode.ts';

const TEXT = '# Café “menu” — 5 € 日本 🎉\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (char) => char.codePointAt(0)).buffer);

const textIn = async (bytes) => (await decode(bytes))?.text;

describe('decode', () => {
  it.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-16LE with a mark', utf16(`\ufeff${TEXT}`)],
    ['UTF-16BE with a mark', utf16(`\ufeff${TEXT}`).swap16()],
    ['UTF-16LE without one', utf16(TEXT)],
    ['UTF-16BE without one', utf16(TEXT).swap16()],
    ['UTF-32LE', utf32(`\ufeff${TEXT}`)],
    ['UTF-32BE', utf32(`\ufeff${TEXT}`).swap32()],
  ])('reads %s', async (_, bytes) => {
    expect(await decode(bytes)).toEqual({ text: TEXT });
  });

  it('reads Windows-1252, curly quotes and the euro sign included', async () => {
    expect(await textIn(Buffer.from('Caf\xe9 \x93menu\x94 \x97 5 \x80', 'latin1'))).toBe('Café “menu” — 5 €');
  });

  it('keeps the UTF-8 in a file that also has a Windows-1252 byte', async () => {
    expect(await textIn(Buffer.concat([Buffer.from('日本 caf'), Buffer.of(0xe9)]))).toBe('日本 café');
  });

  it('takes text with a stray zero, and no bytes at all, as text', async () => {
    expect(await textIn(Buffer.from('one\0two'))).toBe('one\0two');
    expect(await textIn(Buffer.alloc(0))).toBe('');
  });

  it('refuses an image', async () => {
    expect(
      await textIn(Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x10\0\0\0\x10\x08\x06\0\0\0', 'latin1')),
    ).toBeUndefined();
  });
});

describe('a file that is not Unicode', () => {
  const chart = (words) => `flowchart LR\n  a[${words[0]}] --> b[${words[1]}]\n`;

  it.each([
    ['shift_jis', 'Shift-JIS', ['お湯を沸かす', '予定表']],
    ['gbk', 'GBK', ['准备材料', '完成工作']],
    ['cp949', 'CP949', ['물을 끓이다', '똠얌 만들기']],
    ['big5', 'Big5', ['準備材料', '完成工作']],
    ['cp1251', 'Windows-1251', ['Вскипятить воду', 'Заварить чай']],
    ['cp1250', 'Windows-1250', ['Vařit vodu', 'Připravit čaj']],
    ['cp1252', 'Windows-1252', ['Thé glacé', 'Crème']],
  ])('is read as %s, with a warning where it first shows', async (encoding, name, words) => {
    const { text, guess } = await decode(iconv.encode(chart(words), encoding));
    expect(text).toBe(chart(words));
    expect(guess.warnings).toMatchObject([
      { code: 'guessed-encoding', line: 2, message: expect.stringContaining(name) },
    ]);
  });

  it('is written back in its own encoding once edited', async () => {
    const { text, guess } = await decode(iconv.encode(chart(['お湯を沸かす', '予定表']), 'shift_jis'));
    const edited = text.replace('-->', '==>');
    expect(guess.encode(edited)).toEqual(iconv.encode(edited, 'shift_jis'));
  });

  it('is not written back where that would change bytes that were not edited', async () => {
    const bytes = Buffer.concat([Buffer.from('日本 caf'), Buffer.of(0xe9)]);
    const { text, guess } = await decode(bytes);
    expect([guess.encode(text), guess.encode(`${text}!`)]).toEqual([bytes, undefined]);
  });
});
