function check(form: Record<string, string>) {
  const errors = ["name", "city", "email"]
    .filter((field) => !form[field])
    .map((field) => new Error(`${field} is empty`));
  if (errors.length > 0) throw new AggregateError(errors);
}

try {
  check({ city: "Oslo" });
} catch (group) {
  if (!(group instanceof AggregateError)) throw group;
  for (const error of group.errors) console.log(error.message);
}
