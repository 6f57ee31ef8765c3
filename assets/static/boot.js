// Starts the Go program. Everything else on the page is its work.
(async () => {
  const root = document.documentElement;
  try {
    const go = new Go();
    const response = await fetch(root.dataset.program);
    if (!response.ok) throw new Error(`${response.status} for ${response.url}`);
    // Compiling while it downloads needs the right type, which not every file server sends.
    const { instance } = response.headers.get("Content-Type") === "application/wasm"
      ? await WebAssembly.instantiateStreaming(response, go.importObject)
      : await WebAssembly.instantiate(await response.arrayBuffer(), go.importObject);
    await go.run(instance);
  } catch (error) {
    console.error(error);
  }
  // The program never returns unless it has failed.
  delete root.dataset.running;
  root.dataset.state = "error";
})();
