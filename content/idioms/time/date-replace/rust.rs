// cargo add jiff@1.1.1
use jiff::civil::date;

fn main() -> Result<(), jiff::Error> {
    let seen = date(2025, 8, 17).at(14, 45, 0, 0);
    let start = seen.with().day(1).hour(0).minute(0).build()?;
    println!("{}", start.strftime("%Y-%m-%dT%H:%M"));
    Ok(())
}
