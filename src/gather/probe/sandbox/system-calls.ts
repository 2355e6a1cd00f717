import { constants as openFlags } from "node:fs";
import { constants } from "node:os";

/** A call's number on x86-64, and on arm64 where it exists. */
type Numbers = readonly [x64: number, arm64?: number];

/**
 * The function of landlock.pl that decides a call, then the positions of the arguments that it looks at.
 * - `change`: the folder's descriptor, the path, and the flags, or `link` where a last link is not followed
 * - `open`: the folder's descriptor and the path
 * - `process`: the id of the process or thread
 * - `action`: what is to be done on a signal
 * - `bind`: the socket and the address; `reach`: the address and its length; `message`: the header that holds both
 */
type Handler = readonly [name: string, ...positions: (number | "link" | null)[]];

interface Supervised {
  numbers: Numbers;
  handler: Handler;
  /** The position of an argument that makes the call harmless when it is 0. */
  unlessZero?: number;
  /** The position of the flags of a call that is supervised only when it opens a folder. */
  ifFolder?: number;
  /** The value of the first argument, where the call is supervised for that one alone. */
  ifFirst?: number;
}

const BY_PATH: Handler = ["change", null, 0];
const BY_LINK: Handler = ["change", null, 0, "link"];
const BY_DESCRIPTOR: Handler = ["change", 0];

/** What Landlock does not govern, or governs only in recent kernels. */
const SUPERVISED: Record<string, Supervised> = {
  chmod: { numbers: [90], handler: BY_PATH },
  fchmod: { numbers: [91, 52], handler: BY_DESCRIPTOR },
  fchmodat: { numbers: [268, 53], handler: ["change", 0, 1] },
  fchmodat2: { numbers: [452, 452], handler: ["change", 0, 1, 3] },
  chown: { numbers: [92], handler: BY_PATH },
  fchown: { numbers: [93, 55], handler: BY_DESCRIPTOR },
  lchown: { numbers: [94], handler: BY_LINK },
  fchownat: { numbers: [260, 54], handler: ["change", 0, 1, 4] },
  utime: { numbers: [132], handler: BY_PATH },
  utimes: { numbers: [235], handler: BY_PATH },
  futimesat: { numbers: [261], handler: ["change", 0, 1] },
  utimensat: { numbers: [280, 88], handler: ["change", 0, 1, 3] },
  setxattr: { numbers: [188, 5], handler: BY_PATH },
  lsetxattr: { numbers: [189, 6], handler: BY_LINK },
  fsetxattr: { numbers: [190, 7], handler: BY_DESCRIPTOR },
  removexattr: { numbers: [197, 14], handler: BY_PATH },
  lremovexattr: { numbers: [198, 15], handler: BY_LINK },
  fremovexattr: { numbers: [199, 16], handler: BY_DESCRIPTOR },
  truncate: { numbers: [76, 45], handler: BY_PATH },
  kill: { numbers: [62, 129], handler: ["process", 0], unlessZero: 0 },
  rt_sigqueueinfo: { numbers: [129, 138], handler: ["process", 0] },
  rt_sigaction: { numbers: [13, 134], handler: ["action", 1], unlessZero: 1, ifFirst: constants.signals.SIGCHLD },
  prlimit64: { numbers: [302, 261], handler: ["process", 0], unlessZero: 0 },
  setpriority: { numbers: [141, 140], handler: ["process", 1], unlessZero: 1 },
  bind: { numbers: [49, 200], handler: ["bind", 0, 1] },
  connect: { numbers: [42, 203], handler: ["reach", 1, 2] },
  sendto: { numbers: [44, 206], handler: ["reach", 4, 5], unlessZero: 4 },
  sendmsg: { numbers: [46, 211], handler: ["message", 1] },
};

/** The versions of Landlock that took over what the filter has to do under an older one. */
const GOVERNS = { truncation: 3, signals: 6 };

/** Runtimes signal their own threads all the time, so this is left to Landlock where it can do it. */
const THREAD_SIGNALS: Record<string, Supervised> = {
  tkill: { numbers: [200, 130], handler: ["process", 0] },
  tgkill: { numbers: [234, 131], handler: ["process", 0] },
  rt_tgsigqueueinfo: { numbers: [297, 240], handler: ["process", 0] },
};

const OPEN: Numbers = [2];
const OPENAT: Numbers = [257, 56];
const OPENAT2: Numbers = [437, 437];
const PRCTL: Numbers = [157, 167];
const PR_SET_DUMPABLE = 4;

/** Files are opened often, so that is supervised only where one has to look empty. */
function opening(filesToo: boolean): Record<string, Supervised> {
  return {
    open: { numbers: OPEN, handler: ["open", null, 0], ifFolder: filesToo ? undefined : 1 },
    openat: { numbers: OPENAT, handler: ["open", 0, 1], ifFolder: filesToo ? undefined : 2 },
  };
}

/** Ways around the supervisor, and to what processes share outside the file system. To a probe the kernel lacks them. */
const ABSENT: Record<string, Numbers> = {
  io_uring_setup: [425, 425],
  pidfd_send_signal: [424, 424],
  sendmmsg: [307, 269],
  setxattrat: [463, 463],
  removexattrat: [466, 466],
  file_setattr: [469, 469],
  add_key: [248, 217],
  request_key: [249, 218],
  keyctl: [250, 219],
  shmget: [29, 194],
  shmat: [30, 196],
  shmctl: [31, 195],
  semget: [64, 190],
  semctl: [66, 191],
  msgget: [68, 186],
  msgctl: [71, 187],
  mq_open: [240, 180],
  mq_unlink: [241, 181],
};

/** Those that landlock.pl makes itself. */
const OF_SUPERVISOR: Record<string, Numbers> = {
  capset: [126, 91],
  clone: [56, 220],
  ioctl: [16, 29],
  prctl: PRCTL,
  seccomp: [317, 277],
  pidfd_open: [434, 434],
  landlock_create_ruleset: [444, 444],
  landlock_add_rule: [445, 445],
  landlock_restrict_self: [446, 446],
};

const SOCKET: Numbers = [41, 198];
/** Unix, IPv4 and netlink. With no IPv6, a program has one loopback address for the supervisor to keep apart. */
const SOCKET_FAMILIES = [1, 2, 16];

const ARCHITECTURES: Partial<Record<NodeJS.Architecture, { column: 0 | 1; auditId: number }>> = {
  x64: { column: 0, auditId: 0xc000003e },
  arm64: { column: 1, auditId: 0xc00000b7 },
};

export const KNOWS_SYSTEM_CALLS = process.arch in ARCHITECTURES;

/** Classic BPF, as seccomp(2) describes it. A jump counts the instructions that it skips. */
type Instruction = readonly [code: number, ifTrue: number, ifFalse: number, operand: number];

const OFFSET = { number: 0, architecture: 4, arguments: 16 };
const FIRST_X32_CALL = 0x40000000;
const load = (offset: number): Instruction => [0x20, 0, 0, offset];
const keepBits = (mask: number): Instruction => [0x54, 0, 0, mask];
const answer = (action: number): Instruction => [0x06, 0, 0, action];
const fail = (errno: number): Instruction => answer(0x50000 | errno);
const ALLOW = answer(0x7fff0000);
const ASK_SUPERVISOR = answer(0x7fc00000);
const NO_SUCH_CALL = fail(constants.errno.ENOSYS);

function ifEqual(value: number, then: readonly Instruction[]): Instruction[] {
  return [[0x15, 0, then.length, value], ...then];
}

function unlessEqual(value: number, then: readonly Instruction[]): Instruction[] {
  return [[0x15, then.length, 0, value], ...then];
}

function ifAtLeast(value: number, then: readonly Instruction[]): Instruction[] {
  return [[0x35, 0, then.length, value], ...then];
}

function ifHas(flag: number, then: readonly Instruction[]): Instruction[] {
  return [[0x45, 0, then.length, flag], ...then];
}

function loadArgument(position: number, half: "low" | "high" = "low"): Instruction {
  return load(OFFSET.arguments + 8 * position + (half === "low" ? 0 : 4));
}

function supervising({ ifFirst, ...call }: Supervised): Instruction[] {
  const { unlessZero, ifFolder } = call;
  if (ifFirst !== undefined) return [loadArgument(0), ...unlessEqual(ifFirst, [ALLOW]), ...supervising(call)];
  if (ifFolder !== undefined) return [loadArgument(ifFolder), ...ifHas(openFlags.O_DIRECTORY, [ASK_SUPERVISOR]), ALLOW];
  if (unlessZero === undefined) return [ASK_SUPERVISOR];
  const ifHighIsZero = [loadArgument(unlessZero, "high"), ...ifEqual(0, [ALLOW])];
  return [loadArgument(unlessZero), ...ifEqual(0, ifHighIsZero), ASK_SUPERVISOR];
}

/** O_TRUNC empties a file even where it is not opened for writing, which is all that an old Landlock asks about. */
function refusingUnaskedTruncation(flagsAt: number): Instruction[] {
  const { O_TRUNC, O_RDONLY, O_WRONLY, O_RDWR } = openFlags;
  const neither = O_WRONLY | O_RDWR;
  const refusals = [O_RDONLY, neither].flatMap((mode) => ifEqual(O_TRUNC | mode, [fail(constants.errno.EACCES)]));
  return [loadArgument(flagsAt), keepBits(O_TRUNC | neither), ...refusals, load(OFFSET.number)];
}

function encode([code, ifTrue, ifFalse, operand]: Instruction): Buffer {
  const bytes = Buffer.from([code, 0, ifTrue, ifFalse, 0, 0, 0, 0]);
  bytes.writeUInt32LE(operand, 4);
  return bytes;
}

/** landlock.pl joins the parts, and leaves one out from the given version of Landlock on. */
function filterPart(instructions: readonly Instruction[], needlessFrom?: number): string {
  return `filter=${Buffer.concat(instructions.map(encode)).toString("hex")},${needlessFrom ?? ""}`;
}

/** The settings of landlock.pl that depend on the architecture: the filter, its handlers, and the calls' numbers. */
export function filterSettings(hasBlankFiles: boolean): string[] {
  const { column = 0, auditId = 0 } = ARCHITECTURES[process.arch] ?? {};
  const supervised = Object.values({ ...SUPERVISED, ...opening(hasBlankFiles) });
  const on = (numbers: Numbers, then: readonly Instruction[]): Instruction[] =>
    numbers[column] === undefined ? [] : ifEqual(numbers[column], then);

  const referring = (calls: readonly Supervised[]): Instruction[] =>
    calls.flatMap((call) => on(call.numbers, supervising(call)));

  const families = SOCKET_FAMILIES.flatMap((family) => ifEqual(family, [ALLOW]));
  const threadSignals = Object.values(THREAD_SIGNALS);
  return [
    filterPart([
      load(OFFSET.architecture),
      ...unlessEqual(auditId, [NO_SUCH_CALL]),
      load(OFFSET.number),
      ...ifAtLeast(FIRST_X32_CALL, [NO_SUCH_CALL]),
    ]),
    filterPart(
      [
        ...on(OPEN, refusingUnaskedTruncation(1)),
        ...on(OPENAT, refusingUnaskedTruncation(2)),
        // Its flags are in memory, where a filter cannot look.
        ...on(OPENAT2, [NO_SUCH_CALL]),
      ],
      GOVERNS.truncation,
    ),
    filterPart(referring(threadSignals), GOVERNS.signals),
    filterPart([
      ...referring(supervised),
      ...Object.values(ABSENT).flatMap((numbers) => on(numbers, [NO_SUCH_CALL])),
      ...on(SOCKET, [loadArgument(0), ...families, fail(constants.errno.EAFNOSUPPORT)]),
      // The supervisor has to read the program's memory, so a request to hide it succeeds and does nothing.
      ...on(PRCTL, [loadArgument(0), ...ifEqual(PR_SET_DUMPABLE, [fail(0)]), ALLOW]),
      ALLOW,
    ]),
    ...[...supervised, ...threadSignals].flatMap(({ numbers, handler }) =>
      numbers[column] === undefined ? [] : `handler=${numbers[column]},${handler.join(",")}`,
    ),
    ...Object.entries(OF_SUPERVISOR).map(([name, numbers]) => `call=${name},${numbers[column]}`),
  ];
}
