// Vite fails obscurely on any other Node. This is the range under `engines` in package.json.
const [major, minor] = process.versions.node.split('.').map(Number);

if (!(major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19))) {
  console.error(
    `Phrasebook cannot be built on Node ${process.versions.node}. Install Node 22.12 or later, or Node 20 from 20.19.`,
  );
  process.exit(1);
}
