class Report {
  title = "Untitled";
  heading = `# ${this.title}`;
}

class Sales extends Report {
  override title = "Sales";
}

console.log(new Report().heading);
console.log(new Sales().heading);
