// Keeps one whole release for use offline. The server puts "release", "files" and download.js in front of this.
const scope = registration.scope, prefix = `tpdu-explorer ${scope} `;
// The embedded view is the same page with other headers.
const pages = [scope, scope + "?embed"];

async function install() {
  const answers = await Promise.all(pages.map(page => fetch(page, { cache: "no-cache" })));
  for (const answer of answers) {
    if (!answer.ok || !(await answer.clone().text()).includes(`data-release="${release}"`)) throw new Error("the site is being replaced");
  }
  const cache = await caches.open(prefix + release);
  await Promise.all(files.map(async file => file.endsWith(".wasm") ? cache.put(file, asProgram(await download(file))) : cache.add(file)));
  await Promise.all(pages.map((page, i) => cache.put(page, answers[i])));
  await skipWaiting();
}

// The release before this one stays, for the tabs that still run it. Its files have other names.
async function activate() {
  const others = (await caches.keys()).filter(name => name.startsWith(prefix) && name !== prefix + release);
  await Promise.all(others.slice(0, -1).map(name => caches.delete(name)));
  await clients.claim();
}

async function answer(request) {
  const url = new URL(request.url), isPage = [scope, scope + "index.html"].includes(url.origin + url.pathname);
  const kept = isPage
    ? await caches.match(pages[url.searchParams.has("embed") ? 1 : 0], { cacheName: prefix + release, ignoreVary: true })
    : await caches.match(request, { ignoreVary: true });
  return kept ?? fetch(request);
}

addEventListener("install", event => event.waitUntil(install()));
addEventListener("activate", event => event.waitUntil(activate()));
addEventListener("fetch", event => event.request.method === "GET" && event.respondWith(answer(event.request)));
