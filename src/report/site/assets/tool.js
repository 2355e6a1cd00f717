const snippet = document.querySelector(".snippet pre");
const copy = document.querySelector(".snippet button");
const standInNote = document.querySelector("[data-stand-in]");

// The site was built without knowing its address, but a page that is being served does know it.
if (standInNote && location.protocol.startsWith("http")) {
  const base = location.origin + location.pathname.replace(/\/score\/[^/]+(?:\/|\/index\.html)?$/, "");
  snippet.textContent = snippet.textContent.replaceAll(standInNote.dataset.standIn, () => base);
  standInNote.remove();
}

if (copy && navigator.clipboard) {
  copy.hidden = false;
  copy.addEventListener("click", () =>
    navigator.clipboard.writeText(snippet.textContent).then(
      () => copy.replaceChildren("Copied"),
      () => getSelection().selectAllChildren(snippet),
    ),
  );
}
