function check(name: string, problems: string[]): void {
  if (name === "root") problems.push("reserved");
}

const problems = ["taken"];
check("root", problems);
console.log(problems);
