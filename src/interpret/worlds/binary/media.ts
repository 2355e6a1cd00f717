import { zlibSync } from "fflate/browser";
import { bigEndian, bytesOf, crc32, fromHex, littleEndian, type Part } from "../../../base/bytes.js";

const SIDE = 8;
const SAMPLE_RATE = 8000;
const FRAMES = 400;

function chunk(type: string, data: Uint8Array): Buffer {
  return bytesOf(bigEndian(data.length, 4), type, data, bigEndian(crc32(bytesOf(type, data)), 4));
}

/** Eight rows of eight colours. */
export function png(): Buffer {
  const row = bytesOf(0, ...Array.from({ length: SIDE * 3 }, (_, at) => at * 10));
  return bytesOf(
    0x89,
    "PNG\r\n\x1a\n",
    chunk("IHDR", bytesOf(bigEndian(SIDE, 4), bigEndian(SIDE, 4), 8, 2, 0, 0, 0)),
    chunk("IDAT", zlibSync(bytesOf(...Array.from({ length: SIDE }, () => row)))),
    chunk("IEND", bytesOf()),
  );
}

function segment(marker: number, ...parts: Part[]): Buffer {
  const data = bytesOf(...parts);
  return bytesOf(0xff, marker, bigEndian(data.length + 2, 2), data);
}

/** One grey block. Each Huffman table has a single code, for zero, so the whole image is two bits. */
export function jpeg(): Buffer {
  const table = (kind: number): Buffer => segment(0xc4, kind, 1, Buffer.alloc(16));
  return bytesOf(
    fromHex("ffd8"),
    segment(0xe0, "JFIF\0", fromHex("0101 00 0001 0001 00 00")),
    segment(0xdb, 0, Buffer.alloc(64, 1)),
    segment(0xc0, 8, bigEndian(SIDE, 2), bigEndian(SIDE, 2), fromHex("01 01 11 00")),
    table(0x00),
    table(0x10),
    segment(0xda, fromHex("01 01 00 00 3f 00")),
    fromHex("3f ffd9"),
  );
}

/** A short square wave, in 16 bits on one channel. */
export function wav(): Buffer {
  const frames = bytesOf(...Array.from({ length: FRAMES }, (_, at) => littleEndian(at % 20 < 10 ? 0x2000 : 0xe000, 2)));
  const format = bytesOf(
    fromHex("0100 0100"),
    littleEndian(SAMPLE_RATE, 4),
    littleEndian(SAMPLE_RATE * 2, 4),
    fromHex("0200 1000"),
  );
  const part = (type: string, data: Buffer): Buffer => bytesOf(type, littleEndian(data.length, 4), data);
  return part("RIFF", bytesOf("WAVE", part("fmt ", format), part("data", frames)));
}

/** One page with two blocks of text. */
export function pdf(): Buffer {
  const text = "BT /F1 12 Tf 72 720 Td (alpha) Tj 0 -300 Td (beta) Tj ET";
  const objects = [
    "<< /Type /Catalog /Pages 2 0 R >>",
    "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
    "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 612 792] /Contents 4 0 R /Resources << /Font << /F1 5 0 R >> >> >>",
    `<< /Length ${text.length} >>\nstream\n${text}\nendstream`,
    "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>",
  ].map((body, at) => `${at + 1} 0 obj\n${body}\nendobj\n`);
  const upTo = (count: number): string => `%PDF-1.4\n${objects.slice(0, count).join("")}`;
  const places = objects.map((_, at) => `${String(upTo(at).length).padStart(10, "0")} 00000 n \n`);
  const [body, size] = [upTo(objects.length), objects.length + 1];
  const trailer = `trailer\n<< /Size ${size} /Root 1 0 R >>\nstartxref\n${body.length}\n%%EOF\n`;
  return bytesOf(body, `xref\n0 ${size}\n0000000000 65535 f \n`, ...places, trailer);
}
