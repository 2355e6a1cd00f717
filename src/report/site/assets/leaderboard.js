const HITS_SHOWN = 4;

const search = document.querySelector(".search");
const input = search.querySelector("input");
const sections = [...document.querySelectorAll(".group")];
const headers = [...document.querySelectorAll("th[data-sort]")];
const firstSorted = document.querySelector("th[aria-sort]");
const byName = new Intl.Collator("en", { numeric: true }).compare;

function element(name, properties, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

function buttonOf(nodes, onclick) {
  return element("button", { type: "button", onclick }, ...nodes);
}

function rowsIn(table) {
  return table
    .split("\n")
    .filter(Boolean)
    .map((line, index) => {
      const [path, summary] = line.split("\t");
      return { path, summary, index };
    });
}

const tools = [...document.querySelectorAll("tbody tr")].map((row) => ({
  row,
  link: row.querySelector("a"),
  tags: [...row.querySelectorAll(".tag")].map(({ textContent }) => textContent),
  commands: rowsIn(row.dataset.commands),
  flags: rowsIn(row.dataset.flags).map(({ path, summary }) => ({ path, summary })),
  /** The row beneath it that lists the commands and flags found; empty when none was. */
  hits: [],
  relevance: 0,
}));

/** The tag that was clicked, and the column that was; while there is none of that, a search sorts by relevance. */
const chosen = { tag: "", header: null, order: "descending" };

/** A word matches where a word starts, since among thousands of summaries "gh" is inside many. */
function patternOf(word, end = "") {
  const escaped = word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return new RegExp(`(?<![a-z0-9])${escaped.replace(/(?<=\w{3})y$/, "(?:y|ies)")}${end}`, "i");
}

/** Those whose own name holds more of the words come first, and then the shorter. */
function rowsMatching(rows, words) {
  const patterns = words.map((word) => patternOf(word));
  const inName = ({ path }) => patterns.filter((pattern) => pattern.test(path)).length;
  return rows
    .filter(({ path, summary }) => patterns.every((pattern) => pattern.test(`${path} ${summary}`)))
    .sort((a, b) => inName(b) - inName(a) || a.path.length - b.path.length);
}

function hitsRow({ row, link }, found) {
  const itemOf = ({ path, summary, index }) => {
    const name = element("code", {}, `${link.textContent} ${path}`);
    const href = index === undefined ? link.href : `${link.href}#command-${index}`;
    return element("li", {}, element("a", { href }, name), ` ${summary}`);
  };
  const list = element("ul", {}, ...found.slice(0, HITS_SHOWN).map(itemOf));
  const rest = found.slice(HITS_SHOWN);
  const more = buttonOf([`${rest.length} more`], () => {
    more.remove();
    list.append(...rest.map(itemOf));
    list.children[HITS_SHOWN].firstChild.focus();
  });
  more.className = "more";
  const cell = element("td", { role: "cell", colSpan: row.cells.length }, list, ...(rest.length > 0 ? [more] : []));
  return element("tr", { role: "row", className: "hits" }, cell);
}

function aboutOf({ row }) {
  return `${row.dataset.search} ${row.dataset.summary}`.toLowerCase();
}

/** How much a word says of the tool itself: as its name, as a tag, or as a word of its description or its summary. */
function weightOf(tool, word) {
  const whole = patternOf(word, "s?(?![a-z0-9])");
  const places = [tool.tags.join(" "), tool.row.dataset.search, tool.row.dataset.summary];
  return (tool.link.textContent.toLowerCase() === word ? 10 : 0) + places.filter((text) => whole.test(text)).length;
}

/** Words that describe the tool need not be in a command or a flag too. */
function matchOf(tool, words) {
  const about = aboutOf(tool);
  const isAboutTool = words.every((word) => about.includes(word) || patternOf(word).test(about));
  const unnamed = words.filter((word) => !patternOf(word).test(isAboutTool ? tool.link.textContent : about));
  const [commands, flags] = [tool.commands, tool.flags].map((rows) =>
    unnamed.length > 0 ? rowsMatching(rows, unnamed) : [],
  );
  const weights = words.map((word) => weightOf(tool, word));
  const hasAll = isAboutTool || commands.length + flags.length > 0;
  const found = Math.min(commands.length, 1) + Math.min(flags.length, 1) / 2;
  return {
    tool,
    commands,
    flags,
    hasAll,
    weights,
    relevance: weights.reduce((sum, weight) => sum + weight, found + Number(isAboutTool)),
  };
}

function filter() {
  const words = input.value.toLowerCase().split(/\s+/).filter(Boolean);
  const matches = tools.map((tool) => matchOf(tool, words));
  // A search that names no tool describes a job, so a tool that is about half of its words may do that job.
  const isJob =
    matches.some(({ hasAll }) => hasAll) && !tools.some(({ link }) => words.includes(link.textContent.toLowerCase()));
  const totals = { tool: 0, command: 0, flag: 0 };
  for (const { tool, commands, flags, hasAll, weights, relevance } of matches) {
    const isNear = isJob && weights.filter((weight) => weight > 0).length * 2 >= words.length;
    const isShown = (hasAll || isNear) && (chosen.tag === "" || tool.tags.includes(chosen.tag));
    const found = isShown ? [...commands, ...flags] : [];
    for (const old of tool.hits) old.remove();
    Object.assign(tool, { relevance, hits: found.length > 0 ? [hitsRow(tool, found)] : [] });
    tool.row.hidden = !isShown;
    if (!isShown) continue;
    totals.tool += 1;
    totals.command += commands.length;
    totals.flag += flags.length;
  }
  arrange();
  for (const section of sections) section.hidden = !section.querySelector("tbody tr:not([hidden])");
  for (const tag of document.querySelectorAll("button.tag")) tag.ariaPressed = String(tag.textContent === chosen.tag);
  const counts = ["command", "flag"].map(
    (noun) => totals[noun] > 0 && `${totals[noun]} ${noun}${totals[noun] === 1 ? "" : "s"}`,
  );
  const tally = [`${totals.tool} of ${tools.length}`, chosen.tag && `tagged ${chosen.tag}`, ...counts];
  search.querySelector("output").value = words.length === 0 && !chosen.tag ? "" : tally.filter(Boolean).join(", ");
  document.querySelector(".nothing").hidden = totals.tool > 0;
}

function keyOf(header) {
  return header.querySelector(".name").textContent.trim().toLowerCase();
}

function byColumn({ header, order }) {
  const direction = order === "ascending" ? 1 : -1;
  const compare = header.dataset.sort === "text" ? byName : (a, b) => a - b;
  return (one, other) => {
    const [a, b] = [one, other].map(({ row }) => row.cells[header.cellIndex].dataset.value);
    // What was not judged is neither best nor worst: it goes last in both directions.
    return a === "" || b === "" ? Number(a === "") - Number(b === "") : direction * compare(a, b);
  };
}

/** Sorts every table alike; a tool stays in its own. */
function arrange() {
  const sortedBy = chosen.header ?? (input.value.trim() === "" ? firstSorted : null);
  for (const each of headers) {
    if (each.cellIndex === sortedBy?.cellIndex) each.setAttribute("aria-sort", chosen.order);
    else each.removeAttribute("aria-sort");
  }
  const focused = document.activeElement;
  const sorted = [...tools].sort(chosen.header ? byColumn(chosen) : (a, b) => b.relevance - a.relevance);
  for (const { row, hits } of sorted) row.parentElement.append(row, ...hits);
  focused?.focus({ preventScroll: true });
}

/** The address keeps the view, so that it can be shared and is still there after Back. */
function remember(changes) {
  const address = new URL(location.href);
  for (const [name, value] of Object.entries(changes)) {
    if (value === "") address.searchParams.delete(name);
    else address.searchParams.set(name, value);
  }
  history.replaceState(null, "", address);
}

for (const header of headers) {
  const [first, second] = header.dataset.sort === "text" ? ["ascending", "descending"] : ["descending", "ascending"];
  const onClick = () => {
    const order = header.getAttribute("aria-sort") === first ? second : first;
    Object.assign(chosen, { header, order });
    arrange();
    remember({ sort: keyOf(header), order });
  };
  header.append(buttonOf(header.childNodes, onClick));
}

for (const tag of document.querySelectorAll("tbody .tag")) {
  const text = tag.textContent;
  const button = buttonOf([text], () => {
    chosen.tag = chosen.tag === text ? "" : text;
    filter();
    remember({ tag: chosen.tag });
  });
  tag.replaceWith(Object.assign(button, { className: "tag" }));
}

const view = new URLSearchParams(location.search);
chosen.header = headers.find((header) => keyOf(header) === view.get("sort")) ?? null;
if (chosen.header && view.get("order") === "ascending") chosen.order = "ascending";
chosen.tag = view.get("tag") ?? "";
input.value = view.get("q") ?? "";
input.addEventListener("input", () => {
  filter();
  remember({ q: input.value });
});
filter();
search.hidden = false;
