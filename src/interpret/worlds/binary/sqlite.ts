import { bigEndian, bytesOf, fromHex } from "../../../base/bytes.js";

const PAGE_SIZE = 512;
const TABLE_LEAF = 0x0d;

/** Null stands for the row's own id. Every size here is under 128, and so takes one byte. */
type Row = readonly (string | number | null)[];

function cellOf(row: Row, index: number): Buffer {
  const types = row.map((value) => (value === null ? 0 : typeof value === "number" ? 1 : value.length * 2 + 13));
  const record = bytesOf(types.length + 1, ...types, ...row.flatMap((value) => value ?? []));
  return bytesOf(record.length, index + 1, record);
}

/** The cells stand at the page's end, and the list of their places at its start. */
function pageOf(rows: readonly Row[], fileHeader = bytesOf()): Buffer {
  const cells = rows.map(cellOf);
  const places = cells.map((_, at) => bigEndian(PAGE_SIZE - bytesOf(...cells.slice(at)).length, 2));
  const start = bytesOf(fileHeader, TABLE_LEAF, 0, 0, bigEndian(cells.length, 2), places[0] as Buffer, 0, ...places);
  const end = bytesOf(...cells);
  return bytesOf(start, Buffer.alloc(PAGE_SIZE - start.length - end.length), end);
}

/** A table `alpha`, with two rows. */
export function sqlite(): Buffer {
  const numbers = { changes: 1, pages: 2, firstFree: 0, free: 0, cookie: 1, format: 4, cache: 0, vacuum: 0, utf8: 1 };
  const header = bytesOf(
    "SQLite format 3\0",
    bigEndian(PAGE_SIZE, 2),
    fromHex("01 01 00 40 20 20"),
    ...Object.values(numbers).map((number) => bigEndian(number, 4)),
    Buffer.alloc(32),
    bigEndian(numbers.changes, 4),
    bigEndian(3_040_000, 4),
  );
  const schema = ["table", "alpha", "alpha", 2, "CREATE TABLE alpha(id INTEGER PRIMARY KEY,name TEXT)"];
  return bytesOf(pageOf([schema], header), pageOf(["alpha", "beta"].map((name) => [null, name])));
}
