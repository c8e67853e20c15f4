import { expect, it } from 'vitest';
import { keyDecoder } from '../../../../src/pane/viewer/keys.ts';

it.each([
  ['letters', 'jG/', ['j', 'G', '/']],
  ['characters beyond ASCII', 'é語🙂', ['é', '語', '🙂']],
  ['arrows in both cursor modes', '\x1b[A\x1bOB', ['up', 'down']],
  ['keys with modifiers', '\x1b[1;5B\x1b[6;2~', ['down', 'page-down']],
  ['page keys', '\x1b[5~\x1b[6~', ['page-up', 'page-down']],
  ['each spelling of Home and End', '\x1b[H\x1b[1~\x1bOF\x1b[4~', ['home', 'home', 'end', 'end']],
  ['controls', '\r\x7f\x03\x1b', ['enter', 'backspace', 'ctrl-c', 'escape']],
  ['the wheel', '\x1b[<64;3;4M\x1b[<65;3;4M\x1b[<81;3;4M', ['wheel-up', 'wheel-down', 'wheel-down']],
  ['the wheel in the old encoding', '\x1b[Maqq', ['wheel-down']],
  ['the answer about the background', 'j\x1b]11;rgb:fdfd/f6f6/e3e3\x1b\\k', ['j', 'background-fdf6e3', 'k']],
  ['clicks and unknown sequences as nothing', '\x1b[<0;3;4M\x1b[<0;3;4m\x1b[M qq\x1b[15~\x1b[I', []],
])('reads %s', (_, input, keys) => {
  expect(keyDecoder()(input)).toEqual(keys);
});

it('waits for the end of a sequence that a read cut short', () => {
  const decode = keyDecoder();
  expect(decode('j\x1b[<65;1')).toEqual(['j']);
  expect(decode('0;4M\x1b]11;rgb:f/0')).toEqual(['wheel-down']);
  expect(decode('/8\x07\x1b[<65;1')).toEqual(['background-ff0088']);
  expect(decode('0;4Mk')).toEqual(['wheel-down', 'k']);
});
