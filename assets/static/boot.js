// Starts the page's Go program, or in a worker the second one. Everything else is their work.
async function run(program, ready, progress) {
  const go = new Go();
  const counter = new TransformStream({ transform(part, out) { progress?.(part.length); out.enqueue(part); } });
  const [{ instance }] = await Promise.all([WebAssembly.instantiateStreaming(asProgram((await download(program)).pipeThrough(counter)), go.importObject), ready]);
  await go.run(instance);
}

if (typeof document === "undefined") {
  onmessage = async ({ data }) => {
    self.job = data;
    let problem = "it ended early";
    try {
      importScripts(data.loader);
      await run(data.program);
    } catch (error) {
      problem = error.message;
    }
    // The page stops listening at the program's last message, so it hears this only if that never came.
    postMessage("failed=" + encodeURIComponent(problem));
  };
} else {
  const root = document.documentElement, script = document.currentScript;
  self.startWorker = (kind, input) => {
    const worker = new Worker(script.src);
    worker.postMessage({ kind, input, messages: self.messages, loader: script.previousElementSibling.src, program: new URL(root.dataset.worker, location).href });
    return worker;
  };

  // This much is settled before anything is drawn. The page comes with the first scenario in it, which a link to another must not show.
  const query = new URLSearchParams(location.search);
  const stored = key => { try { return localStorage.getItem("tpdu-explorer/" + key); } catch { return null; } };
  const catalogue = language => root.getAttribute("data-messages-" + language);
  root.toggleAttribute("data-embed", query.has("embed"));
  root.toggleAttribute("data-linked", location.hash.length > 1 || query.has("embed") || query.has("present"));
  if (query.has("present")) root.dataset.present = "on";
  root.dataset.theme = stored("theme") ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");
  root.lang = [query.get("lang"), stored("language"), ...navigator.languages].map(tag => tag?.toLowerCase().split(/[-_]/)[0]).find(catalogue) ?? "en";

  const parsed = new Promise(done => addEventListener("DOMContentLoaded", done));
  const translated = fetch(catalogue(root.lang)).then(async response => {
    if (!response.ok) throw new Error(`${response.status} for ${response.url}`);
    self.messages = await response.text();
  });
  let loaded = 0;
  const progress = bytes => document.querySelector("#boot progress")?.setAttribute("value", loaded += bytes);

  // The copy for use offline is made once the page has what it needs. A second service worker means a newer release.
  const running = new Promise(done => new MutationObserver(done).observe(root, { attributeFilter: ["data-running"] }));
  const workers = navigator.serviceWorker, hadOne = workers?.controller;
  workers?.addEventListener("controllerchange", () => hadOne && running.then(() => dispatchEvent(new Event("outdated"))));
  running.then(() => workers?.register("sw.js")).then(registration => hadOne && registration.update()).catch(() => {});

  // The program never returns unless it has failed.
  run(root.dataset.program, Promise.all([parsed, translated]), progress).catch(console.error).then(() => {
    delete root.dataset.running;
    root.dataset.state = "error";
  });
}
