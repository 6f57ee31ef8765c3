// Starts the Go program, on the page or in a worker. Everything else is its work.
async function run(program) {
  const go = new Go();
  const response = await fetch(program);
  if (!response.ok) throw new Error(`${response.status} for ${response.url}`);
  // Compiling while it downloads needs the right type, which not every file server sends.
  const { instance } = response.headers.get("Content-Type") === "application/wasm"
    ? await WebAssembly.instantiateStreaming(response, go.importObject)
    : await WebAssembly.instantiate(await response.arrayBuffer(), go.importObject);
  await go.run(instance);
}

if (typeof document === "undefined") {
  onmessage = async ({ data }) => {
    self.request = data.request;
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
  self.startWorker = request => {
    const worker = new Worker(script.src);
    worker.postMessage({ request, loader: script.previousElementSibling.src, program: new URL(root.dataset.program, location).href });
    return worker;
  };
  // The program never returns unless it has failed.
  run(root.dataset.program).catch(console.error).then(() => {
    delete root.dataset.running;
    root.dataset.state = "error";
  });
}
