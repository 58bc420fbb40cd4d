import { writeFile } from "node:fs/promises";

for (let attempt = 0; attempt < 2; attempt++) {
  try {
    await writeFile("deploy.lock", "", { flag: "wx" });
    console.log("claimed");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== "EEXIST") throw error;
    console.log("taken");
  }
}
