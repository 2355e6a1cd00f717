const search = document.querySelector(".search");
const input = search.querySelector("input");
const headers = [...document.querySelectorAll("th[data-sort]")];
const body = document.querySelector("tbody");
const rows = [...body.rows];
const byName = new Intl.Collator("en", { numeric: true }).compare;

function filter() {
  const words = input.value.toLowerCase().split(/\s+/);
  for (const row of rows) {
    const text = row.dataset.search.toLowerCase();
    row.hidden = !words.every((word) => text.includes(word));
  }
  const shown = rows.filter((row) => !row.hidden).length;
  search.querySelector("output").value = shown === rows.length ? "" : `${shown} of ${rows.length}`;
  document.querySelector(".nothing").hidden = shown > 0;
}

function sortBy(header, order) {
  const direction = order === "ascending" ? 1 : -1;
  const compare = header.dataset.sort === "text" ? byName : (a, b) => a - b;
  const sorted = [...rows].sort((one, other) => {
    const [a, b] = [one, other].map((row) => row.cells[header.cellIndex].dataset.value);
    // A principle that was not judged is neither best nor worst: it goes last in both directions.
    return a === "" || b === "" ? Number(a === "") - Number(b === "") : direction * compare(a, b);
  });
  for (const each of headers) each.removeAttribute("aria-sort");
  header.setAttribute("aria-sort", order);
  body.append(...sorted);
}

function keyOf(header) {
  return header.querySelector(".name").textContent.trim().toLowerCase();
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

function searchFor(text) {
  input.value = text;
  filter();
  remember({ q: text });
}

function buttonOf(nodes, onClick) {
  const button = Object.assign(document.createElement("button"), { type: "button" });
  button.append(...nodes);
  button.addEventListener("click", onClick);
  return button;
}

for (const header of headers) {
  const [first, second] = header.dataset.sort === "text" ? ["ascending", "descending"] : ["descending", "ascending"];
  const onClick = () => {
    const order = header.getAttribute("aria-sort") === first ? second : first;
    sortBy(header, order);
    remember({ sort: keyOf(header), order });
  };
  header.append(buttonOf(header.childNodes, onClick));
}

for (const tag of body.querySelectorAll(".tag")) {
  const text = tag.textContent;
  const button = buttonOf([text], () => searchFor(input.value === text ? "" : text));
  tag.replaceWith(Object.assign(button, { className: "tag" }));
}

const view = new URLSearchParams(location.search);
const sortedBy = headers.find((header) => keyOf(header) === view.get("sort"));
if (sortedBy) sortBy(sortedBy, view.get("order") === "ascending" ? "ascending" : "descending");
input.value = view.get("q") ?? "";
input.addEventListener("input", () => searchFor(input.value));
filter();
search.hidden = false;
