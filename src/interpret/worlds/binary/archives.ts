import { gzipSync, zipSync } from "fflate/browser";
import { createTar } from "nanotar";
import { bytesOf, digestOf } from "../../../base/bytes.js";

type Files = Readonly<Record<string, string>>;

const TEXT = "alpha one\nbeta two\n";
const FILES = { "alpha.txt": TEXT, "beta.txt": TEXT };
const OFFICE = "http://schemas.openxmlformats.org";

/** With a fixed time, in any time zone, so that the bytes are always the same. */
export function zip(files: Files = FILES): Uint8Array {
  const entries = Object.entries(files).map(([name, text]) => [name, bytesOf(text)]);
  return zipSync(Object.fromEntries(entries), { mtime: "2024-01-02T00:00:00" });
}

export function tar(files: Files = FILES): Uint8Array {
  const entries = Object.entries(files).map(([name, data]) => ({ name, data }));
  return createTar(entries, { attrs: { mtime: Date.UTC(2024, 0, 2), uid: 0, gid: 0 } });
}

export function gzip(bytes: Uint8Array = bytesOf(TEXT)): Uint8Array {
  return gzipSync(bytes, { mtime: 0 });
}

/** It is a plain tar.gz too. */
export function npmTarball(): Uint8Array {
  const manifest = '{"name":"sample","version":"1.0.0","main":"index.js"}\n';
  return gzip(tar({ "package/package.json": manifest, "package/index.js": "exports.alpha = 1;\n" }));
}

export function wheel(): Uint8Array {
  const info = "sample-1.0.0.dist-info";
  const files = {
    "sample/__init__.py": "ALPHA = 1\n",
    [`${info}/METADATA`]: "Metadata-Version: 2.1\nName: sample\nVersion: 1.0.0\n",
    [`${info}/WHEEL`]: "Wheel-Version: 1.0\nGenerator: anc\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
  };
  const rows = Object.entries(files).map(
    ([name, text]) => `${name},sha256=${digestOf("sha256", bytesOf(text)).toString("base64url")},${text.length}\n`,
  );
  return zip({ ...files, [`${info}/RECORD`]: `${rows.join("")}${info}/RECORD,,\n` });
}

/** A header and two rows on one sheet. */
export function xlsx(): Uint8Array {
  const [main, relations] = [`${OFFICE}/spreadsheetml/2006/main`, `${OFFICE}/officeDocument/2006/relationships`];
  const link = (type: string, target: string): string =>
    `<Relationships xmlns="${OFFICE}/package/2006/relationships"><Relationship Id="rId1" Type="${relations}/${type}" Target="${target}"/></Relationships>`;
  const part = (name: string, type: string): string =>
    `<Override PartName="/xl/${name}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
  const cell = (text: string, place: string): string => `<c r="${place}" t="inlineStr"><is><t>${text}</t></is></c>`;
  const rows = ["name", "alpha", "beta"].map(
    (name, at) =>
      `<row r="${at + 1}">${cell(at === 0 ? "id" : String(at), `A${at + 1}`)}${cell(name, `B${at + 1}`)}</row>`,
  );
  const byDefault =
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>';
  return zip({
    "[Content_Types].xml": `<Types xmlns="${OFFICE}/package/2006/content-types">${byDefault}${part("workbook", "sheet.main")}${part("worksheets/sheet1", "worksheet")}</Types>`,
    "_rels/.rels": link("officeDocument", "xl/workbook.xml"),
    "xl/_rels/workbook.xml.rels": link("worksheet", "worksheets/sheet1.xml"),
    "xl/workbook.xml": `<workbook xmlns="${main}" xmlns:r="${relations}"><sheets><sheet name="alpha" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    "xl/worksheets/sheet1.xml": `<worksheet xmlns="${main}"><dimension ref="A1:B3"/><sheetData>${rows.join("")}</sheetData></worksheet>`,
  });
}
