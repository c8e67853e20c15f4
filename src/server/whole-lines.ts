import { Transform } from 'node:stream';

const NEWLINE = 0x0a;
/** Enough of each end of a message to hold its id. */
const END = 256;
const ID = /[{,]\s*"id"\s*:\s*(-?\d+|"[\w.:-]*")/;

/** Passes on one whole line at a time. One of more than `most` bytes is dropped, and `onTooLong` gets its id. */
export function wholeLines(most: number, onTooLong: (id: string | number) => void): Transform {
  let pieces: Buffer[] = [];
  let length = 0;
  const add = (piece: Buffer): void => {
    pieces.push(piece);
    length += piece.length;
    if (length <= most) return;
    const held = Buffer.concat(pieces);
    pieces = [Buffer.from(held.subarray(0, END)), Buffer.from(held.subarray(-END))];
  };
  const take = (): Buffer | undefined => {
    const line = Buffer.concat(pieces);
    const fits = length <= most;
    pieces = [];
    length = 0;
    if (fits) return line;
    const id = ID.exec(line.toString('latin1'))?.[1];
    if (id) onTooLong(id.startsWith('"') ? id.slice(1, -1) : Number(id));
    return undefined;
  };
  return new Transform({
    readableObjectMode: true,
    transform(chunk: Buffer, _encoding, done): void {
      let start = 0;
      for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE, start)) {
        add(chunk.subarray(start, end + 1));
        const line = take();
        if (line) this.push(line);
        start = end + 1;
      }
      if (start < chunk.length) add(chunk.subarray(start));
      done();
    },
  });
}
