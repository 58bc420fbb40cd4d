class Report {
  readonly heading = `# ${this.title()}`;
  title(): string {
    return "Untitled";
  }
}

class Sales extends Report {
  override title(): string {
    return "Sales";
  }
}

console.log(new Report().heading);
console.log(new Sales().heading);
