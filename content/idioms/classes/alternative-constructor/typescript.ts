class Length {
  constructor(
    readonly feet: number,
    readonly inches: number,
  ) {}

  static fromInches(total: number): Length {
    const feet = Math.floor(total / 12);
    return new Length(feet, total - feet * 12);
  }
}

console.log(Length.fromInches(70));
