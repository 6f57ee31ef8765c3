// Fetches a program. From a server that would send it as it is, its gzipped copy is taken instead.
async function download(address) {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${response.status} for ${response.url}`);
  let body = response.body;
  if (!response.headers.has("Content-Encoding") && response.headers.has("Content-Length") && self.DecompressionStream) {
    const zipped = await fetch(address + ".gz").catch(() => null);
    if (zipped?.ok && !zipped.headers.get("Content-Type")?.startsWith("text/html")) {
      body.cancel();
      body = zipped.headers.has("Content-Encoding") ? zipped.body : zipped.body.pipeThrough(new DecompressionStream("gzip"));
    }
  }
  return body;
}

// Compiling while it downloads needs this type, which not every file server sends.
const asProgram = body => new Response(body, { headers: { "Content-Type": "application/wasm" } });

