// What the tests of legibility run in the page. Each function lists what is wrong, as the browser has really laid it out.

const all = selector => [...document.querySelectorAll(selector)];
const one = selector => document.querySelector(selector);
const boxOf = thing => thing.getBoundingClientRect();
const shows = element => element.checkVisibility({ visibilityProperty: true }) && boxOf(element).width > 1;
const inside = (inner, outer) => inner.left >= outer.left - 1 && inner.right <= outer.right + 1 && inner.top >= outer.top - 1 && inner.bottom <= outer.bottom + 1;
const viewport = () => new DOMRect(0, 0, innerWidth, innerHeight);
const cornersOf = (box, inset = 0) => [[box.left + inset, box.top + inset], [box.right - inset, box.top + inset], [box.right - inset, box.bottom - inset], [box.left + inset, box.bottom - inset]]
  .map(([x, y]) => new DOMPoint(x, y));

// An element is in sight if a pointer at its middle and near each corner would land on it. That fails for one that is
// outside the window, scrolled out of its pane, or covered.
function outOfSight(name, element) {
  if (!element || !shows(element)) return [`${name} does not show`];
  const box = boxOf(element);
  const points = [...cornersOf(box, 4), new DOMPoint(box.x + box.width / 2, box.y + box.height / 2)];
  const hidden = points.map(p => document.elementFromPoint(p.x, p.y)).filter(top => !element.contains(top));
  if (!inside(box, viewport()) || hidden.length > 0) return [`${name} is clipped, or covered by ${hidden[0]?.id || hidden[0]?.tagName}`];
  return [];
}

// Two convex shapes are apart if the normal of some edge separates them.
const separates = (a, b) => a.corners.some((p, i) => {
  const q = a.corners[(i + 1) % 4];
  return b.corners.every(r => (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x) <= 0);
});
const overlaps = labels => labels.flatMap((a, i) => labels.slice(0, i).filter(b => !separates(a, b) && !separates(b, a)).map(b => `“${a.text}” overlaps “${b.text}”`));

// A label's box is that of its letters, without the space above and below them. It may be turned.
function svgLabels(selector) {
  return all(selector + " text").filter(shows).map(text => {
    const b = text.getBBox();
    const letters = new DOMRect(b.x, b.y + 0.15 * b.height, b.width, 0.7 * b.height);
    return { text: text.textContent, element: text, corners: cornersOf(letters).map(p => p.matrixTransform(text.getScreenCTM())) };
  });
}

function htmlLabels(root) {
  const labels = [];
  const texts = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const text = texts.currentNode, element = text.parentElement;
    const forScreenReaders = e => e !== root && (getComputedStyle(e).clipPath !== "none" || forScreenReaders(e.parentElement));
    if (!text.data.trim() || element.closest("svg") || !shows(element) || forScreenReaders(element)) continue;
    const range = new Range();
    range.setStart(text, 0);
    range.setEnd(text, text.data.trimEnd().length);
    for (const b of range.getClientRects()) {
      labels.push({ text: text.data, element, corners: cornersOf(new DOMRect(b.x + 0.5, b.y + 0.2 * b.height, b.width - 1, 0.6 * b.height)) });
    }
  }
  return labels;
}

const beyond = (labels, frameOf) => labels.filter(label => label.corners.some(p => !inside(new DOMRect(p.x, p.y, 0, 0), frameOf(label)))).map(label => `“${label.text}” is cut off`);

function timelineMisfits() {
  const labels = svgLabels("#picture");
  const picture = boxOf(one("#picture svg"));
  return [...overlaps(labels), ...beyond(labels, () => picture)];
}

function stageMisfits() {
  const stage = one("[data-panel=stage]");
  const labels = [...svgLabels("#stage"), ...htmlLabels(stage)];
  // A label has to stay on the card or the token that it belongs to.
  const frameOf = ({ element }) => boxOf(element.matches(".child-id") ? element.previousSibling
    : element.closest(".node-card") ?? element.closest(".member.card, .token")?.querySelector(".box, .body") ?? stage);
  const shortened = all("#stage .data p").filter(p => p.scrollWidth > p.clientWidth).map(p => `“${p.textContent}” is cut short`);
  const spilt = all(".node-card, #stage .member, #stage .token, #stage .tube").filter(e => !inside(boxOf(e), boxOf(one("[data-group] #tree-room") ?? stage)));
  const crushed = all(".node-card .crash").filter(crash => labels.some(label => !crash.contains(label.element) && overlaps([label, { corners: cornersOf(boxOf(crash), 4) }]).length > 0));
  return [
    ...outOfSight("the stage", stage), ...overlaps(labels), ...beyond(labels, frameOf), ...shortened,
    ...spilt.map(e => `${e.classList} leaves the stage`), ...crushed.map(() => "a text lies under Crash"),
  ];
}

// The step's arrow has to show whole. Of one that is taller than the room for it, one end has to.
function arrowMisfits() {
  const room = boxOf(one("#timeline")).height - boxOf(one("#lifelines")).height - boxOf(one("#offer")).height;
  const lines = all("#picture .glow");
  const visible = line => [0.02, 0.25, 0.5, 0.75, 0.98].map(share => {
    const p = line.getPointAtLength(share * line.getTotalLength());
    const at = new DOMPoint(p.x, p.y).matrixTransform(line.getScreenCTM());
    return one("#timeline .layers").contains(document.elementFromPoint(at.x, at.y));
  });
  if (lines.length === 0) return one("#offer [data-fault=drop]") ? ["the step's arrow is not drawn"] : [];
  const whole = boxOf(lines[0].closest(".arrow")).height + 45 <= room;
  const seen = lines.map(visible);
  return (whole ? seen.flat().every(Boolean) : seen.some(points => points[0] || points[4])) ? [] : ["the step's arrow is clipped or covered"];
}

function faultMisfits() {
  // The step of a reset marks the TPDUs that it destroys, but is not about them.
  const aboutPDU = one("#picture [data-pdu] .glow") && !/^(The network (resets|disconnects)|Сеть (выполняет сброс|разъединяет))/.test(one("#why .headline").textContent);
  const wanted = ["partition", ...one("#stage .crashed") ? [] : ["crash"], ...aboutPDU ? ["drop", "delay", "duplicate", "corrupt"] : []];
  return [
    ...wanted.filter(kind => !one(`[data-fault=${kind}]`)).map(kind => `no button adds a ${kind}`),
    ...all("[data-fault], #stage .undo, #offer .undo").flatMap(button => outOfSight(`the button “${button.ariaLabel ?? button.textContent}”`, button)),
  ];
}

function misfits() {
  const page = document.documentElement;
  return [
    ...stageMisfits(), ...arrowMisfits(), ...timelineMisfits(), ...faultMisfits(), ...overlaps(svgLabels("#marks")),
    ...outOfSight("the step's headline", one("#why .headline")),
    ...one("#why .reason").textContent ? outOfSight("the step's reason", one("#why .reason")) : [],
    ...outOfSight("the outcome", one("[data-outcome]")),
    ...["#play", "#step", "#next-chapter", "#scrubber"].flatMap(id => outOfSight(id, one(id))),
    ...all("html, header, footer, #words, #timeline, #cards").filter(e => e.scrollWidth > e.clientWidth).map(e => `${e.id || e.tagName} scrolls sideways`),
    ...page.scrollHeight > page.clientHeight ? ["the page scrolls"] : [],
  ];
}

async function settled() {
  do {
    await new Promise(done => requestAnimationFrame(() => setTimeout(done)));
  } while (document.documentElement.ariaBusy);
}

async function press(key) {
  document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
  await settled();
}

// tour looks at the first step, at the first chapters and the step after each, and at the last step.
async function tour(chapters) {
  const found = new Map(), heights = new Set();
  const look = () => {
    heights.add(Math.round(boxOf(one("#stage")).height));
    for (const misfit of misfits()) found.set(misfit, found.get(misfit) ?? one("#why .headline").textContent);
  };
  await settled();
  look();
  for (let i = 0; i < chapters && !one("#next-chapter").disabled; i++) {
    await press("n");
    look();
    await press("ArrowRight");
    look();
  }
  await press("End");
  look();
  return [...[...found].map(([misfit, step]) => `${misfit}, at “${step}”`), ...heights.size > 1 ? [`the stage's height changes: ${[...heights]}`] : []];
}
