import { required, saveFile } from "../dom.ts";
import { notify, onOtherTab, progress } from "../storage/page-progress.ts";
import { showMarks } from "./marks.ts";

const maxFileBytes = 10_000_000;
const links = [...document.querySelectorAll<HTMLAnchorElement>("a[data-exercise]")];
const control = (name: string): HTMLElement => required(document, `[data-control=${name}]`);
const say = (text: string): void => control("status").replaceChildren(text);

/** The first open exercise from the one last worked on, or else the first open one of all. */
function nextLink(): HTMLAnchorElement | undefined {
  const times = links.map(({ dataset }) =>
    dataset.state === "new" ? 0 : progress.get(dataset.exercise ?? "").updatedAt,
  );
  const latest = Math.max(...times);
  const from = latest > 0 ? times.lastIndexOf(latest) : 0;
  return [...links.slice(from), ...links].find(({ dataset }) => dataset.state !== "solved");
}

function refresh(): void {
  showMarks();
  const solved = links.filter(({ dataset }) => dataset.state === "solved").length;
  const next = nextLink();
  const isStarted = links.some(({ dataset }) => dataset.state !== "new");
  required<HTMLProgressElement>(document, "progress").value = solved;
  control("count").textContent = `${solved} of ${links.length} solved`;
  control("go").hidden = !next;
  control("go").setAttribute("href", next?.pathname ?? "");
  control("go").textContent = isStarted ? `Continue: ${next?.dataset.title}` : "Start the course";
  control("undo").hidden = !progress.canUndo();
}

function onClick(name: string, act: () => void): void {
  control(name).addEventListener("click", () => {
    act();
    refresh();
  });
}

const picker = required<HTMLInputElement>(document, "input[type=file]");
picker.addEventListener("change", async () => {
  const file = picker.files?.[0];
  if (!file) return;
  try {
    notify("");
    if (file.size > maxFileBytes) throw new Error("This file is too large to be a progress file.");
    say(progress.import(await file.text()) ? "Imported." : "");
  } catch (error) {
    notify(`${(error as Error).message} Nothing was changed.`);
  }
  picker.value = "";
  refresh();
});

onClick("import", () => picker.click());
onClick("reset", () => say(progress.reset() ? "Progress and drafts were reset." : ""));
onClick("undo", () => say(progress.undo() ? "Restored." : ""));
onClick("export", () => {
  const file = new Blob([progress.export()], { type: "application/json" });
  saveFile("rescript-handbook-progress.json", file);
});
onOtherTab(refresh);
refresh();
