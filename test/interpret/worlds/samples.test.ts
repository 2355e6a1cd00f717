import { execFileSync } from "node:child_process";
import { createPrivateKey, createPublicKey, X509Certificate } from "node:crypto";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { writeSamples } from "../../../src/gather/probe/folders/scene.js";
import { repositoryInShell } from "../../../src/interpret/worlds/git-repository.js";
import { ODDITIES, oddFile } from "../../../src/interpret/worlds/odd-files.js";
import { REPOSITORY } from "../../../src/interpret/worlds/projects.js";
import { bytesOfSample, filesOf, sampleOf } from "../../../src/interpret/worlds/samples.js";
import { folderWith } from "../../support/anc.js";
import { isInstalled } from "../../support/terminal.js";

const bytesOf = (extension) => bytesOfSample(sampleOf(extension));
const shell = (line, cwd) =>
  execFileSync("sh", ["-c", line], { cwd, encoding: "utf8", env: { PATH: process.env.PATH, HOME: cwd } });

function folderHolding(sample) {
  const folder = folderWith();
  writeSamples(folder, filesOf(sample));
  return folder;
}

const PYTHON_READERS = {
  db: [
    "import sqlite3; print(sqlite3.connect(f).execute('select name from alpha, pragma_integrity_check where integrity_check = ?', ['ok']).fetchall())",
    "[('alpha',), ('beta',)]",
  ],
  wav: ["import wave; print(wave.open(f).getnframes())", "400"],
  zip: ["import zipfile; print(zipfile.ZipFile(f).read('beta.txt'))", "beta two"],
  whl: ["import sys; sys.path.insert(0, f); import sample; print(sample.ALPHA)", "1"],
  xlsx: [
    "import zipfile, xml.dom.minidom as x; z = zipfile.ZipFile(f); print(len([x.parse(z.open(n)) for n in z.namelist()]))",
    "5",
  ],
  "tar.gz": ["import tarfile; print(tarfile.open(f).getnames())", "alpha.txt"],
  tgz: ["import tarfile; print(tarfile.open(f).getnames())", "package/package.json"],
  png: [
    "import zlib; b = open(f, 'rb').read(); print(len(zlib.decompressobj().decompress(b[41:])), zlib.crc32(b[12:29]) == int.from_bytes(b[29:33], 'big'))",
    "200 True",
  ],
};

test.for(Object.entries(PYTHON_READERS))(
  "another program reads the %s sample",
  ([extension, [code, printed]], context) => {
    context.skip(!isInstalled("python3"), "needs python3");
    const sample = sampleOf(extension);
    const options = { cwd: folderHolding(sample), encoding: "utf8" };
    expect(execFileSync("python3", ["-c", `f = '${sample.path}'; ${code}`], options)).toContain(printed);
  },
);

test("the PDF's table gives the place of each object", () => {
  const text = bytesOf("pdf").toString();
  const places = [...text.matchAll(/^(\d{10}) 00000 n/gm)].map(([, place]) =>
    text.slice(Number(place), Number(place) + 7),
  );
  expect(places).toEqual(["1 0 obj", "2 0 obj", "3 0 obj", "4 0 obj", "5 0 obj"]);
  expect(text.slice(Number(/startxref\n(\d+)/.exec(text)[1]))).toMatch(/^xref\n/);
});

test("the JPEG's segments lead to its scan, and the gzip file holds text", () => {
  const bytes = bytesOf("jpg");
  const markers = [];
  for (let at = 2; markers.at(-1) !== 0xda; at += 2 + bytes.readUInt16BE(at + 2)) markers.push(bytes[at + 1]);
  expect(markers).toEqual([0xe0, 0xdb, 0xc0, 0xc4, 0xc4, 0xda]);
  expect(gunzipSync(bytesOf("gz")).toString()).toContain("alpha");
});

test("the certificate is signed by the sample key", () => {
  const certificate = new X509Certificate(bytesOf("crt"));
  expect([
    certificate.verify(createPublicKey(bytesOf("pub"))),
    certificate.checkPrivateKey(createPrivateKey(bytesOf("key"))),
  ]).toEqual([true, true]);
});

test("git takes the repository, and its line of shell makes the same", (context) => {
  context.skip(!isInstalled("git"), "needs git");
  const look = "git fsck && git status -sb && git log --format='%s %T%d' && git push -q";
  const seen = shell(look, folderHolding(REPOSITORY));
  expect(seen).toMatch(/^## main...origin\/main \[ahead 1\]\nfix: beta .*\nfeat: alpha .*tag: v1.0.0/);
  expect(shell(`${repositoryInShell(true)} && ${look}`, folderWith())).toBe(seen);
});

test("each odd form of a file differs from it and from the others", () => {
  const sample = sampleOf("csv");
  const forms = [sample, ...ODDITIES.map((oddity) => oddFile(sample, oddity))].map((file) =>
    bytesOfSample(file)?.toString("latin1"),
  );
  expect(new Set(forms).size).toBe(ODDITIES.length + 1);
  expect(forms).toEqual(
    expect.arrayContaining([
      "",
      "id,name\n1,alpha\xe9\x81B\n2,beta\n",
      "\xef\xbb\xbfid,name\n1,alpha\n2,beta\n",
      undefined,
    ]),
  );
});
