function download(onProgress: (percent: number) => void) {
  onProgress(50);
  console.log("done");
}

download(() => {});
download(console.log);
