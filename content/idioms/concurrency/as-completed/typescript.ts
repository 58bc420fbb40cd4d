const shown = Promise.withResolvers<void>();

async function render(job: string): Promise<string> {
  // Held up until a result is out.
  if (job === "video") await shown.promise;
  return job;
}

function show(result: string): void {
  console.log(result);
  shown.resolve();
}

const tasks = ["video", "icon"].map(render);
await Promise.all(tasks.map((task) => task.then(show)));
