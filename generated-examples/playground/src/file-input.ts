import { byId } from "./elements.js";

/** Calls `open` with a file that is picked, or dropped anywhere on the page. */
export function onFile(open: (file: File) => void): void {
  const picker = byId<HTMLInputElement>("file");
  byId("open").onclick = () => picker.click();
  picker.onchange = () => {
    const file = picker.files?.[0];
    if (file) open(file);
    // Otherwise the same file could not be picked again after it has changed.
    picker.value = "";
  };

  function onDrag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    // The editor would insert the file at the pointer, as UTF-8.
    event.stopPropagation();
    document.body.classList.toggle("dropping", event.type === "dragover");
    const file = event.dataTransfer.files[0];
    if (event.type === "drop" && file) open(file);
  }
  for (const type of ["dragover", "dragleave", "drop"] as const)
    addEventListener(type, onDrag, { capture: true });
}
