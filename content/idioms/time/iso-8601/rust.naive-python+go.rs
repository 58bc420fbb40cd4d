// cargo add jiff@1.1.1
use jiff::Timestamp;
use std::error::Error;

fn main() -> Result<(), Box<dyn Error>> {
    let text = "2025-06-01T09:30:00+02:00";
    let created: Timestamp = text.parse()?;

    println!("{}", created.strftime("%-H"));
    println!("{created}");
    Ok(())
}
