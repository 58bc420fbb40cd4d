function exportPdf(_report: string): Uint8Array {
  throw new Error("not implemented");
}

try {
  exportPdf("sales");
} catch {
  console.log("not available yet");
}
