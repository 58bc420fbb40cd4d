struct FieldError;

fn validate(age: i32) -> Result<(), FieldError> {
    if age < 0 { Err(FieldError) } else { Ok(()) }
}

fn main() {
    println!("{}", validate(-1).is_ok());
    println!("{}", validate(30).is_ok());
}
