// Reads a layer, builds queen weights and runs local Moran with 999 permutations in libgeoda's
// WebAssembly build. Prints I and the links. Run it in the directory that holds node_modules.
"use strict";
const { readFileSync } = require("node:fs");
const { basename, resolve } = require("node:path");

// The packages expect a browser, and would fetch their WebAssembly from the web. Serve the installed copies.
globalThis.navigator ??= { userAgent: "" };
globalThis.fetch = async (url) => {
  const name = basename(String(url));
  const bytes = readFileSync(`node_modules/@geoda/${name.includes("lisa") ? "lisa" : "core"}/wasm/${name}`);
  return new Response(bytes, { headers: { "Content-Type": "application/wasm" } });
};
const load = (name) => require(resolve("node_modules", name));

async function main() {
  const { features } = await load("shapefile").read(process.argv[2]);
  const core = load("@geoda/core");
  const geomCollection = await core.getGeometryCollection({ geometries: features });
  const weights = await core.getContiguityNeighborsFromGeomCollection({ geomCollection, isQueen: true, useCentroids: false });
  const data = features.map((feature) => feature.properties.X);
  const local = await load("@geoda/lisa").localMoran({ data, neighbors: weights, permutation: 999 });
  const sum = (values) => values.reduce((a, b) => a + b);
  // GeoDa standardises by the sample deviation.
  console.log(`"moranI": ${sum(local.lisaValues) / (data.length - 1)}, "links": ${sum(local.nn)}`);
}

main();
