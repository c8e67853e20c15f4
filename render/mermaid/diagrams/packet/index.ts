import type { DiagramType } from '../diagram-type.ts';
import type { Packet } from './model.ts';
import { parsePacket } from './parse.ts';
import { packetToSvg } from './svg.ts';
import { packetToText } from './text.ts';

export const packet: DiagramType<Packet> = {
  name: 'packet diagram',
  keywords: ['packet', 'packet-beta'],
  parse: parsePacket,
  toText: packetToText,
  toSvg: packetToSvg,
};
