class FieldError extends Error {}

function validate(age: number): Error | undefined {
  let error: FieldError | undefined;
  if (age < 0) error = new FieldError("age");
  return error;
}

console.log(validate(-1) === undefined);
console.log(validate(30) === undefined);
