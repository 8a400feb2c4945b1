"use strict";

// Every mark of a feature, in maps, scatterplots and the table, carries the same data-i.
const marks = new Map();
for (const mark of document.querySelectorAll("[data-i]")) {
  marks.set(mark.dataset.i, [...(marks.get(mark.dataset.i) ?? []), mark]);
}
const tip = document.getElementById("tip");
const headings = [...document.querySelectorAll("#features th")].map((cell) => cell.textContent);
const selected = new Set();
let active;

function flag(id, name, on) {
  for (const mark of marks.get(id) ?? []) mark.classList.toggle(name, on);
}

function activate(id, x, y) {
  flag(active, "active", false);
  flag(id, "active", true);
  active = id;
  tip.hidden = id === undefined || x === undefined;
  if (tip.hidden) return;
  const cells = [...(marks.get(id).find((mark) => mark.cells)?.cells ?? [])].map((cell) => cell.textContent);
  tip.textContent = cells.map((text, k) => (k === 0 ? text : `${headings[k]}: ${text}`)).join("\n");
  const left = x + 16 + tip.offsetWidth > innerWidth ? x - 16 - tip.offsetWidth : x + 16;
  tip.style.left = `${Math.max(0, left)}px`;
  tip.style.top = `${Math.max(0, Math.min(y + 16, innerHeight - tip.offsetHeight))}px`;
}

function select(id, on) {
  selected[on ? "add" : "delete"](id);
  flag(id, "selected", on);
}

document.addEventListener("pointermove", (event) => {
  const mark = event.target.closest?.("[data-i]");
  activate(mark?.dataset.i, mark?.cells ? undefined : event.clientX, event.clientY);
});

document.addEventListener("click", (event) => {
  const mark = event.target.closest("[data-i]");
  if (!mark) return;
  select(mark.dataset.i, !selected.has(mark.dataset.i));
  // A touch screen has no pointer to hover with.
  activate(mark.dataset.i, mark.cells ? undefined : event.clientX, event.clientY);
});

document.addEventListener("keydown", (event) => {
  if (event.key !== "Escape") return;
  for (const id of [...selected]) select(id, false);
  activate(undefined);
});

for (const view of document.querySelectorAll("svg[tabindex]")) {
  const own = [...view.querySelectorAll("[data-i]")];
  view.addEventListener("blur", () => activate(undefined));
  view.addEventListener("keydown", (event) => {
    const step = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }[event.key];
    if (step) {
      const mark = own.at((own.findIndex((other) => other.dataset.i === active) + step) % own.length);
      const box = mark.getBoundingClientRect();
      activate(mark.dataset.i, box.right, box.bottom);
    } else if ((event.key === "Enter" || event.key === " ") && active !== undefined) {
      select(active, !selected.has(active));
    } else {
      return;
    }
    event.preventDefault();
  });
}

for (const plot of document.querySelectorAll("svg.scatter")) {
  const brush = document.createElementNS(plot.namespaceURI, "path");
  brush.classList.add("brush");
  plot.append(brush);
  const place = (event) => new DOMPoint(event.clientX, event.clientY).matrixTransform(plot.getScreenCTM().inverse());
  const between = (value, a, b) => (value - a) * (value - b) <= 0;
  let start;
  plot.addEventListener("pointerdown", (event) => (start = place(event)));
  plot.addEventListener("pointermove", (event) => {
    const end = place(event);
    if (!start || !event.buttons || Math.hypot(end.x - start.x, end.y - start.y) < 6) return;
    brush.setAttribute("d", `M${start.x} ${start.y}H${end.x}V${end.y}H${start.x}Z`);
    for (const mark of plot.querySelectorAll("[data-i]")) {
      const { x, y, width, height } = mark.getBBox();
      select(mark.dataset.i, between(x + width / 2, start.x, end.x) && between(y + height / 2, start.y, end.y));
    }
  });
  document.addEventListener("pointerup", () => {
    start = undefined;
    brush.removeAttribute("d");
  });
}

// A stepped map has a line for each period: its name, a note, and a letter for the class of each feature.
const stepped = [...document.querySelectorAll("[data-steps]")].map((figure) => ({
  figure,
  paints: figure.dataset.paints.split(" "),
  steps: new Map(figure.dataset.steps.split("\n").map((line) => line.split("\t")).map(([period, ...rest]) => [period, rest])),
}));
if (stepped.length > 0) {
  const periods = stepped.map(({ steps }) => [...steps.keys()]).reduce((a, b) => (b.length > a.length ? b : a));
  const slider = document.querySelector("#stepper input");
  const show = () => {
    const period = periods[slider.value];
    document.querySelector("#stepper output").textContent = period;
    for (const { figure, paints, steps } of stepped) {
      const [note, classes] = steps.get(period) ?? ["no data"];
      figure.querySelector("figcaption span").textContent = note ? `${period}: ${note}` : period;
      figure.querySelectorAll("[data-i]").forEach((mark, k) => {
        mark.setAttribute(mark.classList.contains("line") ? "stroke" : "fill", classes ? paints[classes.charCodeAt(k) - 65] : "#ffffff");
      });
    }
  };
  slider.max = periods.length - 1;
  slider.value = slider.max;
  slider.addEventListener("input", show);
  show();
}

for (const heading of document.querySelectorAll("th")) {
  heading.firstChild.addEventListener("click", () => {
    const sign = heading.ariaSort === "ascending" ? -1 : 1;
    for (const other of heading.parentNode.cells) other.ariaSort = null;
    heading.ariaSort = sign > 0 ? "ascending" : "descending";
    const body = heading.closest("table").tBodies[0];
    const text = (row) => row.cells[heading.cellIndex].textContent;
    const compare = (a, b) => (Number.isNaN(a - b) ? a.localeCompare(b, undefined, { numeric: true }) : a - b);
    body.append(...[...body.rows].sort((a, b) => !text(a) - !text(b) || sign * compare(text(a), text(b))));
  });
}
