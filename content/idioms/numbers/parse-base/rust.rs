use std::num::ParseIntError;

fn main() -> Result<(), ParseIntError> {
    let hex = i64::from_str_radix("ff", 16)?;
    println!("{hex} {}", i64::from_str_radix("1011", 2)?);
    let digits = "0x1F".trim_start_matches("0x");
    println!("{}", i64::from_str_radix(digits, 16)?);
    Ok(())
}
